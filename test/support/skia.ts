import { fileURLToPath } from 'node:url';
import { fontFiles } from '../../src/graphics/text/font-files';
import { provideAssetsFromPackages } from '../../src/node/assets';
import { skia } from '../../src/render/skia';

// Importing this file is enough for code that runs under `loadingOnDemand`.
provideAssetsFromPackages(fileURLToPath(new URL('../../node_modules', import.meta.url)));

/** For tests that call the engine or the renderer directly: `beforeAll(loadSkia)`. */
export async function loadSkia() {
  await Promise.all([skia.load(), fontFiles.load()]);
}
