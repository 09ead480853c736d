import { expect, test } from 'vitest';
import { fixesFor } from '../../src/ide/quick-fixes';
import { situation } from './situation';

/** The codes that a run reports, and the text that each fix of its first diagnostic leaves. */
async function check(code: string) {
  const { runs, choice, source, text } = situation(code);
  const { diagnostics } = (await runs.trace(choice))!;
  const fixed = diagnostics.slice(0, 1).flatMap((diagnostic) =>
    fixesFor(diagnostic, source).map(({ edits: [{ location, text: inserted }] }) => {
      return text.slice(0, location.start) + inserted + text.slice(location.end);
    }),
  );
  return { codes: diagnostics.map(({ code }) => code), fixed };
}

test('a warning can be mended or silenced, and either way it goes', async () => {
  const { codes, fixed } = await check('Paint p = new Paint();\n  p.setColor(0x3366CC);');
  expect(codes).toEqual(['transparent-color']);
  expect(fixed).toEqual([
    'Paint p = new Paint();\n  p.setColor(0xFF3366CC);',
    'Paint p = new Paint();\n  // drawlens-ignore transparent-color\n  p.setColor(0x3366CC);',
  ]);
  for (const text of fixed) expect((await check(text)).codes).toEqual([]);
});

test('an error cannot be silenced', async () => {
  expect(await check('int zero = 0;\nnew Rect(0, 0, 1 / zero, 1);')).toEqual({ codes: ['exception'], fixed: [] });
});
