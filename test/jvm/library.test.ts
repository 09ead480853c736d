import fc from 'fast-check';
import { expect, test } from 'vitest';
import { outputOf } from '../support/run';
import { runOnJvm } from './run-on-jvm';

/** Few enough for one method of the JVM. */
const CASES = 600;

const whole = (min: number, max: number) => fc.noBias(fc.integer({ min, max }));
/** Few digits, so that many lie on or beside a tie. */
const real = fc.tuple(whole(-200_000, 200_000), whole(-7, 2)).map(([digits, exponent]) => `${digits}e${exponent}`);
const floatOrDouble = fc.tuple(real, fc.constantFrom('f', 'd')).map((parts) => parts.join(''));
const oneOf = (names: string) => fc.constantFrom(...names.split(' '));

const EXPRESSIONS = {
  format: fc
    .tuple(fc.constantFrom('', ',', '+', '012', '-9', '('), whole(0, 8), oneOf('f g'), floatOrDouble)
    .map(([flags, precision, letter, value]) => `String.format("%${flags}.${precision}${letter}|", ${value})`),
  decimalFormat: fc
    .tuple(oneOf('0 #.# 0.00 #,##0.### .0 00.0# 0.0%'), floatOrDouble)
    .map(([pattern, value]) => `new java.text.DecimalFormat("${pattern}").format(${value})`),
  bigDecimal: fc
    .tuple(real, whole(-2, 6), oneOf('UP DOWN CEILING FLOOR HALF_UP HALF_DOWN HALF_EVEN'))
    .map(
      ([value, scale, mode]) =>
        `java.math.BigDecimal.valueOf(${value}).setScale(${scale}, java.math.RoundingMode.${mode})`,
    ),
  hypot: fc.tuple(real, real).map(([x, y]) => `Math.hypot(${x}, ${y})`),
  wholePower: fc.tuple(real, whole(-6, 8)).map(([base, exponent]) => `Math.pow(${base}, ${exponent})`),
  hashOrder: fc
    .tuple(whole(0, 1_000_000), whole(1, 60), whole(0, 40))
    .map(([seed, count, capacity]) => `filled(new HashSet<>(${capacity}), new Random(${seed}), ${count})`),
  dates: whole(-2_000_000_000, 2_000_000_000).map(
    (seconds) => `new java.text.SimpleDateFormat("y-M-d D EEE w W F YYYY h:m:s a").format(${seconds}000L)`,
  ),
};

function programOf(expressions: readonly string[]) {
  return `import java.util.*;
    class Main {
      static Object filled(Set<Object> set, Random random, int count) {
        for (int i = 0; i < count; i++) set.add(random.nextBoolean() ? "k" + random.nextInt(999) : random.nextFloat());
        return set;
      }
      public static void main(String[] args) {
        ${expressions.map((expression) => `System.out.println(${expression});`).join('\n')}
      }
    }`;
}

test('library calls on random values print what the JVM prints', async () => {
  const samples = Object.values(EXPRESSIONS).map((arbitrary) => fc.sample(arbitrary, { seed: 1, numRuns: CASES }));
  const programs = samples.map(programOf);
  const expected = runOnJvm(
    programs.map((text, index) => ({ name: `p${index}`, files: [{ name: 'Main.java', text }] })),
  );
  const actual = await Promise.all(programs.map((text) => outputOf(text)));
  const differences = samples.flatMap((expressions, index) =>
    expressions
      .map((expression, line) => ({ expression, jvm: expected[index][line], drawLens: actual[index][line] }))
      .filter(({ jvm, drawLens }) => jvm !== drawLens)
      .slice(0, 5),
  );
  expect(expected.map((lines) => lines.length)).toEqual(samples.map(() => CASES));
  expect(differences).toEqual([]);
});
