import initCanvasKit from 'canvaskit-wasm';
import { robotoRegular, skia } from '../../src/render/skia';
import { offerRoboto } from '../../src/render/skia-glyphs';

export interface AssetUrls {
  readonly skia: string;
  readonly font: string;
}

/** Says where Skia and the labels' font lie. Skia loads only when something is drawn. */
export function provideAssets(urls: AssetUrls): void {
  skia.provide(() => initCanvasKit({ locateFile: () => urls.skia }));
  robotoRegular.provide(async () => {
    const file = new Uint8Array(await (await download(urls.font)).arrayBuffer());
    offerRoboto(400, false, file);
    return file;
  });
}

export async function download(url: string): Promise<Response> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} could not be loaded: status ${response.status}.`);
  return response;
}
