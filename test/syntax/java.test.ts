import { describe, expect, test } from 'vitest';
import { parseExpression } from '../../src/syntax/parse';
import { outline, parsed, problemsOf } from './outline';

function check(source: string, expected: string) {
  test(source, () => {
    const file = parsed('java', source);
    expect(problemsOf(file)).toEqual([]);
    expect(outline(file)).toBe(expected);
  });
}

describe('operators', () => {
  check('x = a + b * c - d;', '(= x (- (+ a (* b c)) d))');
  check('x = -r.width() + 1;', '(= x (+ (- (call (.width r))) 1))');
  check('x = a == b != c;', '(= x (!== (=== a b) c))');
  check('x >>>= a >> 1 >= b;', '(>>>= x (>= (>> a 1) b))');
  check('x = y = a ? b : c ? d : e;', '(= x (= y (conditional a b (conditional c d e))))');
  check('x = a instanceof B b && c;', '(= x (&& (typeTest a) c))');
});

describe('what only lookahead tells apart', () => {
  check('x = (int) -a;', '(= x (cast (- a)))');
  check('x = (a) - b;', '(= x (- a b))');
  check('x = (A) (b);', '(= x (cast b))');
  check('x = (A & B) () -> 1;', '(= x (cast (lambda 1)))');
  check('f(a < b, c > d);', '(call f (< a b) (> c d))');
  check('List<List<A>> b = c;', '(variable:b c)');
  check(
    'f(List<A>::new, int[]::new, int.class);',
    '(call f (reference:new List) (reference:new) (reference:class int))',
  );
  check('switch (a) { case B -> c(); }', '(switch a B (call c))');
  check('x = switch (a) { default -> 1; };', '(= x (switch a (yield 1)))');
  check('yield = record + sealed;', '(= yield (+ record sealed))');
});

describe('snippets', () => {
  check('private final int a = 1, b[]; f();', '(variable:a 1) (variable:b) (call f)');
  check('@Override void f() {} { g(); } class A {}', '(function:f (block)) (block (call g)) (class:A)');
  check('<T> T f(T... all) { return all[0]; }', '(function:f (block (return (index all 0))))');
  check('static { f(); } final var a = 1;', '(block (call f)) (variable:a 1)');
  check('public A(int a) { super(a); f(); }', '(function:A (block (call f)))');
  check('A() { this(1); }', '(function:A (block (call A 1)))');
  check('@A open module a.b { requires c; }', '');
});

test('imports may follow code', () => {
  const file = parsed('java', 'package a.b; f(); import static c.D.*; import e.F;');
  expect(file.packageName).toBe('a.b');
  expect(file.imports.map(({ path, wildcard }) => [path, wildcard])).toEqual([
    ['c.D', true],
    ['e.F', false],
  ]);
});

test('each variable has its whole type', () => {
  expect(parsed('java', 'int[] a, b[];').body).toMatchObject([
    { type: { kind: 'array', element: { name: 'int' } } },
    { type: { kind: 'array', element: { kind: 'array' } } },
  ]);
});

test('a lone expression must fill its text', () => {
  expect(parseExpression('a.b + 1', 'java')).toMatchObject({ expression: { kind: 'binary' }, problems: [] });
  expect(parseExpression('a b', 'java')).toMatchObject({
    expression: { kind: 'invalid' },
    problems: [{ message: 'Expected the end of the expression after `a`, but found `b`.' }],
  });
});
