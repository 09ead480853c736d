import { expect, test } from 'vitest';
import { runJava, runKotlin } from '../support/run';

/** `u` is unknown in `code`. */
async function java(code: string) {
  const { status, output } = await runJava(`int u = Sensor.read();\n${code}`);
  return [status, ...output];
}

async function kotlin(code: string) {
  const { status, output } = await runKotlin(`val u = Sensor.read()\n${code}`);
  return [status, ...output];
}

test.each([
  ['arithmetic', 'System.out.println(-u * 2f);', '?'],
  ['a string, which keeps its known parts', 'System.out.println("a" + u + 1);', 'a?1'],
  ['one element of an array', 'int[] a = {1, u}; System.out.println(a[0] + " " + a[1]);', '1 ?'],
  ['a call and a field', 'class A { int f; A(int g) { f = g; } } System.out.println(new A(u).f);', '?'],
  ['a condition, as false', 'System.out.println(u > 0 ? "yes" : "no");', 'no'],
  ['a switch, to its default', 'switch (u) { case 1: break; default: System.out.println("other"); }', 'other'],
])('in Java an unknown flows through %s', async (_, code, printed) => {
  expect(await java(code)).toEqual(['partial', printed]);
});

test.each([
  ['a template', 'println("a${u}b")', 'a?b'],
  ['a data class', 'data class A(val x: Int, val y: Int)\nprintln(A(1, u))', 'A(x=1, y=?)'],
  [
    'the overload that is not the caller',
    'fun f(a: Rect) = f(a.name)\nfun f(a: String) = "text $a"\nprintln(f(u))',
    'text ?',
  ],
  ['destructuring', 'val (a, b) = u\nprintln(b)', '?'],
  ['a `when`, to its else', 'println(when (u) { 1 -> "one"; else -> "other" })', 'other'],
])('in Kotlin an unknown flows through %s', async (_, code, printed) => {
  expect(await kotlin(code)).toEqual(['partial', printed]);
});

test.each([
  ['is overwritten', 'int[] a = {u}; a[0] = u = 3; System.out.println(a[0] + u);', '6'],
  ['is never reached', 'System.out.println(true || u > 0);', 'true'],
])('an unknown that %s costs nothing', async (_, code, printed) => {
  expect(await java(code)).toEqual(['complete', printed]);
});

test('a function with context parameters is reported, not guessed at', async () => {
  const trace = await runKotlin('context(text: String) fun size() = text.length\nwith("ab") { println(size()) }');
  expect(trace).toMatchObject({ status: 'partial', output: ['?'] });
  expect(trace.diagnostics[0].message).toContain('`size` has context parameters, which are not supported');
});

test('an abstract collection cannot be extended, and the message says so', async () => {
  const trace = await runJava('class A extends AbstractList<String> {}\nSystem.out.println(new A());');
  expect(trace.diagnostics[0].message).toContain('Extending `AbstractList` is not supported');
});

test.each([
  ['Iterator', 'next()'],
  ['Iterable', 'iterator()'],
  ['List', 'get(0)'],
  ['Set', 'size()'],
  ['Map', 'get(0)'],
  ['Deque', 'pop()'],
  ['Parcelable.Creator', 'newArray(1)'],
])('a member of %s that a class has yet to implement is unknown', async (type, call) => {
  const trace = await runJava(`class A implements ${type} {}\nSystem.out.println(new A().${call});`);
  expect(trace).toMatchObject({ status: 'partial', output: ['?'] });
  expect(trace.skipped[0].reason).toMatch(/has no implementation here$/);
});

test('a missing name beside a destructured parameter is unknown', async () => {
  expect(await kotlin('println(listOf(1 to 2).map { (a, _) -> a * Missing }[0])')).toEqual(['partial', '?']);
});

test('an object whose library superclass cannot be made from an unknown is unknown itself', async () => {
  const code =
    'class Tints(states: Array<IntArray>, colors: IntArray) : ColorStateList(states, colors)\nprintln(Tints(u, u))';
  expect(await kotlin(code)).toEqual(['partial', '?']);
});

test('an unknown argument goes to another overload sooner than back to the caller', async () => {
  const code = 'fun f(a: Int): Int = f(u)\nfun f(a: String, loud: Boolean = true) = 7\nprintln(f(1))';
  expect(await kotlin(code)).toEqual(['complete', '7']);
});
