import initCanvasKit from 'canvaskit-wasm';
import { robotoRegular, skia } from '../src/render/skia';
import { offerRoboto } from '../src/render/skia-glyphs';

/** Says where Skia and the labels' font lie: beside this script. Skia loads only when something is drawn. */
export async function provideAssets(scriptUrl: string): Promise<void> {
  const urlOf = (name: string): string => new URL(name, scriptUrl).href;
  skia.provide(() => initCanvasKit({ locateFile: urlOf }));
  robotoRegular.provide(async () => {
    const response = await fetch(urlOf('fonts/Roboto_400Regular.ttf'));
    if (!response.ok) throw new Error(`Roboto could not be loaded: status ${response.status}.`);
    return new Uint8Array(await response.arrayBuffer());
  });
  const file = await robotoRegular.load();
  offerRoboto(400, false, file);
  const face = new FontFace('Roboto', new Uint8Array(file));
  document.fonts.add(await face.load());
}
