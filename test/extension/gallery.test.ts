import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import manifest from '../../package.json';
import { Gallery } from '../../src/extension/gallery';
import { situation } from '../ide/situation';

const FOLDER = join('examples', 'gallery');
const userFolder = mkdtempSync(join(tmpdir(), 'gallery-'));
const gallery = new Gallery(FOLDER, join(userFolder, 'examples'));
afterAll(() => rmSync(userFolder, { recursive: true }));

test.each(gallery.examples)('$title runs without a remark or an input of its own', async ({ id }) => {
  const { runs, choice } = situation(readFileSync(join(FOLDER, id), 'utf8'), { path: id });
  const { status, diagnostics, inputs } = (await runs.trace(choice))!;
  expect({ status, diagnostics, inputs: inputs.filter(({ origin }) => origin !== 'device') }).toEqual({
    status: 'complete',
    diagnostics: [],
    inputs: [],
  });
});

test("the user's copy of an example keeps their changes", () => {
  const [example] = gallery.examples;
  writeFileSync(gallery.editableCopyOf(example), 'mine');
  expect(readFileSync(gallery.editableCopyOf(example), 'utf8')).toBe('mine');
});

test('the walkthrough links only to examples that exist', () => {
  const links = [...JSON.stringify(manifest.contributes.walkthroughs).matchAll(/openExample\?([^)]+)/g)];
  const ids = links.map(([, query]) => JSON.parse(decodeURIComponent(query))[0]);
  expect(ids).toHaveLength(3);
  expect(gallery.examples.map(({ id }) => id)).toEqual(expect.arrayContaining(ids));
});
