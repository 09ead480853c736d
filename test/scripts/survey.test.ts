import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { ContactSheets } from '../../scripts/survey/contact-sheets';
import { drawingFilesAt } from '../../scripts/survey/drawing-files';
import { summaryOf } from '../../scripts/survey/summary';
import { type FileResult, Surveyor } from '../../scripts/survey/surveyor';
import '../support/skia';

const folder = mkdtempSync(join(tmpdir(), 'drawlens-'));
afterAll(() => rmSync(folder, { recursive: true }));

const view = (name: string, body: string) =>
  `class ${name}(c: Context) : View(c) { override fun onDraw(canvas: Canvas) { ${body} } }`;

test('a survey finds the drawing code, counts it, names the causes and writes a sheet', async () => {
  writeFileSync(join(folder, 'Blank.kt'), view('Blank', ''));
  writeFileSync(join(folder, 'Guess.kt'), view('Guess', 'canvas.drawColor(Palette.ink())'));
  writeFileSync(join(folder, 'Plain.kt'), 'class Plain');
  writeFileSync(join(folder, 'Red.kt'), view('Red', 'canvas.drawColor(Color.RED)'));
  const sheets = await ContactSheets.open(folder);
  const surveyor = new Surveyor(30_000, sheets);
  const results: FileResult[] = [];
  for (const file of drawingFilesAt(folder)) results.push(await surveyor.survey(file));
  sheets.close();

  expect(results.map(({ file, status, runs }) => [basename(file), status, runs[0].shows])).toEqual([
    ['Blank.kt', 'complete', false],
    ['Guess.kt', 'partial', false],
    ['Red.kt', 'complete', true],
  ]);
  expect(summaryOf(results)).toMatch(
    /complete +2 +66.7%[^]*complete, with a picture +1 [^]* 1 {2}`Palette` is not available$/,
  );
  expect(readdirSync(folder)).toContain('sheet-01.png');
});

test('a list names its files from its own folder', () => {
  writeFileSync(join(folder, 'Listed.kt'), '');
  writeFileSync(join(folder, 'list.txt'), 'Listed.kt\r\n\r\n');
  expect(drawingFilesAt(join(folder, 'list.txt'))).toEqual([join(folder, 'Listed.kt')]);
});
