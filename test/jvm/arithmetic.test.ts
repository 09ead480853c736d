import { expect, test } from 'vitest';
import { outputOf } from '../support/run';
import { arithmeticProgram, JAVA, KOTLIN } from './arithmetic-programs';
import { runOnJvm } from './run-on-jvm';

const SEEDS = Array.from({ length: 10 }, (_, index) => index + 1);
/** Few enough for one method of the JVM. */
const REPORTS_PER_PROGRAM = 200;

test.each([
  ['Main.java', JAVA],
  ['main.kt', KOTLIN],
])('random mixed-type arithmetic in %s prints what the JVM prints', async (path, dialect) => {
  const programs = SEEDS.map((seed) => arithmeticProgram(dialect, seed, REPORTS_PER_PROGRAM));
  const expected = runOnJvm(programs.map(({ text }, index) => ({ name: `p${index}`, files: [{ name: path, text }] })));
  for (const [index, { text, reports }] of programs.entries()) {
    const actual = await outputOf(text, { path });
    const differences = reports
      .map((report, line) => ({ report, jvm: expected[index][line], drawLens: actual[line] }))
      .filter(({ jvm, drawLens }) => jvm !== drawLens);
    expect(expected[index]).toHaveLength(REPORTS_PER_PROGRAM);
    expect(differences.slice(0, 5)).toEqual([]);
  }
});
