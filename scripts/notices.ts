/** Writes the licences of every package that the build bundled or copied to dist/THIRD-PARTY-NOTICES.txt. */
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './bundles';

const RULE = '='.repeat(100);

/** Code that a package compiles into its WebAssembly, and that its own licence file does not mention. */
const COMPILED_IN: Readonly<Record<string, string>> = {
  'canvaskit-wasm':
    'CanvasKit is a build of Skia (skia.org), which contains further libraries under their own licences. Portions of ' +
    'it are copyright The FreeType Project (freetype.org), and it is based in part on the work of the Independent ' +
    'JPEG Group.',
  harfbuzzjs: 'It is a build of HarfBuzz (harfbuzz.github.io), which is under the "Old MIT" licence.',
};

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

function noticeOf(folder: string): string {
  const manifest = readFileSync(join(folder, 'package.json'), 'utf8');
  const { name, version } = JSON.parse(manifest) as { name: string; version: string };
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|thirdpartynotices)/i.test(file));
  if (files.length === 0) throw new Error(`${name} is bundled, but has no licence file to pass on.`);
  const texts = files.map((file) => readFileSync(join(folder, file), 'utf8'));
  if (name === 'tm-grammars') texts.push(kotlinGrammarLicence(folder));
  if (Object.hasOwn(COMPILED_IN, name)) texts.push(COMPILED_IN[name]);
  return [`${RULE}\n${name} ${version}\n${RULE}`, ...texts.map((text) => text.trim())].join('\n\n');
}

const dist = join(ROOT, 'dist');
const inputs = JSON.parse(readFileSync(join(dist, 'inputs.json'), 'utf8')) as string[];
const notices = packageFoldersOf(inputs).map((folder) => noticeOf(join(ROOT, folder)));
writeFileSync(join(dist, 'THIRD-PARTY-NOTICES.txt'), `DrawLens contains the following.\n\n${notices.join('\n\n')}\n`);
