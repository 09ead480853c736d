import { ROBOTO_WEIGHTS, type RobotoWeight } from '../graphics/text/font-files';

/** A file that is loaded at run time. The build copies it from `source` in node_modules to `name` in dist. */
export interface AssetFile {
  readonly name: string;
  readonly source: string;
}

const WEIGHT_NAMES: Record<RobotoWeight, string> = {
  100: 'Thin',
  300: 'Light',
  400: 'Regular',
  500: 'Medium',
  700: 'Bold',
  900: 'Black',
};

export const SKIA_WASM: AssetFile = { name: 'canvaskit.wasm', source: 'canvaskit-wasm/bin/canvaskit.wasm' };

/** It awaits at its top level, which a CommonJS bundle cannot, so it ships as the module that it is. */
export const HARFBUZZ_MODULE: AssetFile = { name: 'harfbuzz/index.mjs', source: 'harfbuzzjs/dist/index.mjs' };

export function robotoFile(weight: RobotoWeight, italic: boolean): AssetFile {
  const style = `${weight}${WEIGHT_NAMES[weight]}${italic ? '_Italic' : ''}`;
  return { name: `fonts/Roboto_${style}.ttf`, source: `@expo-google-fonts/roboto/${style}/Roboto_${style}.ttf` };
}

export const ASSET_FILES: readonly AssetFile[] = [
  SKIA_WASM,
  HARFBUZZ_MODULE,
  { name: 'harfbuzz/harfbuzz.js', source: 'harfbuzzjs/dist/harfbuzz.js' },
  { name: 'harfbuzz/harfbuzz.wasm', source: 'harfbuzzjs/dist/harfbuzz.wasm' },
  // It marks harfbuzz.js as an ES module.
  { name: 'harfbuzz/package.json', source: 'harfbuzzjs/package.json' },
  ...ROBOTO_WEIGHTS.flatMap((weight) => [robotoFile(weight, false), robotoFile(weight, true)]),
];
