import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { CanvasKit } from 'canvaskit-wasm';
import { fontFiles, type FontFiles } from '../graphics/text/font-files';
import { robotoRegular, skia } from '../render/skia';
import { HARFBUZZ_MODULE, robotoFile, SKIA_WASM, type AssetFile } from './asset-files';
import { MachineFonts } from './machine-fonts';

type Locate = (file: AssetFile) => string;

/** Code that is run from V8's code cache cannot use `import()`, so its loader lends one. */
export type ImportModule = (url: string) => Promise<unknown>;

const importDirectly: ImportModule = (url) => import(url);

/** For a bundle: says where Skia and the fonts are, and loads nothing. `directory` is dist. */
export function provideAssets(directory: string, importModule: ImportModule = importDirectly): void {
  provide((file) => join(directory, file.name), importModule);
}

/** The same for code that runs from source, given the path of node_modules. */
export function provideAssetsFromPackages(nodeModules: string): void {
  provide((file) => join(nodeModules, file.source), importDirectly);
}

function provide(locate: Locate, importModule: ImportModule): void {
  skia.provide(() => loadSkia(locate));
  robotoRegular.provide(async () => readFileSync(locate(robotoFile(400, false))));
  fontFiles.provide(() => loadFontFiles(locate, importModule));
}

async function loadSkia(locate: Locate): Promise<CanvasKit> {
  const { default: initialize } = await import('canvaskit-wasm');
  return initialize({ locateFile: () => locate(SKIA_WASM) });
}

async function loadFontFiles(locate: Locate, importModule: ImportModule): Promise<FontFiles> {
  const machine = new MachineFonts();
  return {
    harfBuzz: (await importModule(pathToFileURL(locate(HARFBUZZ_MODULE)).href)) as FontFiles['harfBuzz'],
    roboto: (weight, italic) => readFileSync(locate(robotoFile(weight, italic))),
    fallbacksFor: (codePoint, bold) => machine.fallbacksFor(codePoint, bold),
    family: (name, bold) => machine.family(name, bold),
  };
}
