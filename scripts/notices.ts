/** The text of dist/THIRD-PARTY-NOTICES.txt: the licence of everything that the build bundled or copied. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './bundles';

const RULE = '='.repeat(100);

/**
 * Libraries that a package compiles into its WebAssembly, and that its own licence file does not cover, with their
 * files in scripts/licenses. Those are copies from the libraries' own sources.
 */
const COMPILED_IN: Readonly<Record<string, readonly string[]>> = {
  'canvaskit-wasm': [
    'FreeType',
    'Brotli',
    'HarfBuzz',
    'ICU',
    'libpng',
    'zlib',
    'libjpeg-turbo',
    'libjpeg',
    'libwebp',
    'Wuffs',
    'Emscripten',
    'musl',
    'libcxx',
  ],
  harfbuzzjs: ['HarfBuzz', 'Emscripten', 'musl', 'libcxx'],
};

/** Two of those licences ask for these words. */
const CREDITS =
  'Portions of this software are copyright © The FreeType Project (www.freetype.org). All rights reserved.\n' +
  'This software is based in part on the work of the Independent JPEG Group.';

/** `inputs` are the files that the build bundled or copied, relative to the project's root. */
export function noticesFor(inputs: readonly string[]): string {
  const packages = packageFoldersOf(inputs).map((folder) => packageAt(join(ROOT, folder)));
  const libraries = new Set(packages.flatMap(({ libraries }) => libraries));
  const libraryNotices = [...libraries].map((library) => {
    const users = packages.filter(({ libraries }) => libraries.includes(library)).map(({ name }) => name);
    const text = readFileSync(join(ROOT, 'scripts', 'licenses', `${library.toLowerCase()}.txt`), 'utf8');
    return notice(`${library}, compiled into ${users.join(' and ')}`, [text]);
  });
  const packageNotices = packages.map(({ name, version, texts }) => notice(`${name} ${version}`, texts));
  return `${['DrawLens contains the following.', CREDITS, ...packageNotices, ...libraryNotices].join('\n\n')}\n`;
}

function packageFoldersOf(inputs: readonly string[]): string[] {
  const folders = inputs.flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []);
  return [...new Set(folders)].sort();
}

/** tm-grammars keeps the licences of some 200 grammars in one file, and we ship one of them. */
function kotlinGrammarLicence(folder: string): string {
  const sections = readFileSync(join(folder, 'NOTICE'), 'utf8').split(/^={20,}$/m);
  const section = sections.find((text) => /^Files:.*\bkotlin\.json/m.test(text));
  if (!section) throw new Error('The NOTICE of tm-grammars no longer has a section for kotlin.json.');
  return section;
}

function packageAt(folder: string): { name: string; version: string; texts: string[]; libraries: readonly string[] } {
  const manifest = readFileSync(join(folder, 'package.json'), 'utf8');
  const { name, version } = JSON.parse(manifest) as { name: string; version: string };
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|thirdpartynotices)/i.test(file));
  if (files.length === 0) throw new Error(`${name} is bundled, but has no licence file to pass on.`);
  const texts = files.map((file) => readFileSync(join(folder, file), 'utf8'));
  if (name === 'tm-grammars') texts.push(kotlinGrammarLicence(folder));
  return { name, version, texts, libraries: Object.hasOwn(COMPILED_IN, name) ? COMPILED_IN[name] : [] };
}

function notice(title: string, texts: readonly string[]): string {
  return [`${RULE}\n${title}\n${RULE}`, ...texts.map((text) => text.trim())].join('\n\n');
}
