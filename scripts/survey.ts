/** Previews all the drawing code in a folder of Android projects, and reports how that went. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { provideAssetsFromPackages } from '../src/node/assets';
import { ContactSheets } from './survey/contact-sheets';
import { drawingFilesAt } from './survey/drawing-files';
import { type FileResult, Surveyor } from './survey/surveyor';
import { summaryOf } from './survey/summary';

const USAGE = `Usage: npm run survey -- PATH... [--out FOLDER] [--timeout MS] [--only TEXT]

A PATH is a folder, a .java or .kt file, or a .txt file that lists such files, one a line.
  --out      where survey.json and the contact sheets go (default: out/survey)
  --timeout  the time limit of each run (default: 10000)
  --only     keeps the files whose path matches this regular expression`;

async function main(): Promise<number> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      out: { type: 'string', default: join('out', 'survey') },
      timeout: { type: 'string', default: '10000' },
      only: { type: 'string', default: '' },
    },
  });
  const timeLimitMs = Number(values.timeout);
  if (positionals.length === 0 || !(timeLimitMs > 0)) throw new Error(USAGE);
  // npm starts scripts in the package's folder, and says where the user was.
  const fromUser = (path: string): string => resolve(process.env.INIT_CWD ?? '.', path);
  const wanted = new RegExp(values.only);
  const files = positionals.flatMap((path) => drawingFilesAt(fromUser(path))).filter((file) => wanted.test(file));
  if (files.length === 0) throw new Error('There is no drawing code there.');

  const out = fromUser(values.out);
  mkdirSync(out, { recursive: true });
  provideAssetsFromPackages(join(__dirname, '..', 'node_modules'));
  const sheets = await ContactSheets.open(out);
  const surveyor = new Surveyor(timeLimitMs, sheets);
  const results: FileResult[] = [];
  for (const file of files) results.push(await surveyor.survey(file));
  const sheetCount = sheets.close();

  writeFileSync(join(out, 'survey.json'), `${JSON.stringify(results, null, 1)}\n`);
  console.log(`${summaryOf(results)}\n\nWrote survey.json and ${sheetCount} contact sheet(s) to ${out}`);
  return results.some(({ status }) => status === 'fault') ? 1 : 0;
}

main().then(
  (status) => (process.exitCode = status),
  (error: unknown) => {
    console.error(error instanceof Error ? error.message : error);
    process.exitCode = 2;
  },
);
