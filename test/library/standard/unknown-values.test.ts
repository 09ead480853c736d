import { expect, test } from 'vitest';
import { runKotlin } from '../../support/run';

/** Runs code in which `u` is unknown. */
async function outcomeOf(code: string) {
  const { status, output } = await runKotlin(
    `import com.example.Remote\nfun main() { val u = Remote.read()\n${code} }`,
  );
  return [status, ...output];
}

test.each([
  ['println(listOf(1, u).size)', '2'],
  ['println(mapOf(1 to u, 2 to 5)[2])', '5'],
  ['val a = FloatArray(2); a.fill(u); a[1] = 3f; println(a.copyOf()[1])', '3.0'],
  ['val text = StringBuilder().append(u); text.clear(); println(text.append(1))', '1'],
])('what does not depend on an unknown element stays exact: %s', async (code, printed) => {
  expect(await outcomeOf(code)).toEqual(['complete', printed]);
});

test.each([
  ['println(listOf(1, u))', '[1, ?]'],
  ['println(1 to u)', '(1, ?)'],
  ['println(mapOf("a" to u))', '{a=?}'],
  ['println("%d of %.1f".format(3, u))', '3 of ?'],
  ['println(buildString { append("a"); append(u) })', 'a?'],
  ['println(listOf(1, u).sum())', '?'],
  ['println(listOf(1, u).max())', '?'],
  ['val a = FloatArray(2); a.fill(u); println(a.copyOf()[1])', '?'],
  ['println(listOf(1, 2).filter { it > u }.size)', '0'],
  ['println(listOf(2, u).sorted().size)', '2'],
  ['require(u); println("on")', 'on'],
  ['println(listOf(1, 2).contains(u))', 'false'],
  ['println(listOf(1, u).indexOf(5))', '-1'],
  ['println(mapOf(1 to 2)[u])', 'null'],
  ['println(mapOf(u to 2)[1])', 'null'],
])('what depends on one makes the run partial: %s', async (code, printed) => {
  expect(await outcomeOf(code)).toEqual(['partial', printed]);
});

test.each([
  ['println("aa".matches(Regex("a++")))', '?'],
  ['println("a".matches(Regex("[\\\\P{Alpha}]")))', '?'],
  ['println("%a".format(1.0))', '?'],
  ['println(java.time.format.DateTimeFormatter.ofPattern("d[ HH]"))', '?'],
  ['println(java.text.DateFormat.getDateInstance(2, java.util.Locale.GERMANY))', '?'],
  ['println(sequence { while (true) yield(1) }.count())', '10000'],
])('what the library cannot do makes the run partial: %s', async (code, printed) => {
  expect(await outcomeOf(code)).toEqual(['partial', printed]);
});

test('an empty sum of no known type gets a note', async () => {
  const trace = await runKotlin('fun <T> same(value: T) = value\nfun main() = println(same(listOf(1f)).drop(1).sum())');
  expect([trace.output, trace.diagnostics.map(({ code }) => code)]).toEqual([['0'], ['approximated']]);
});
