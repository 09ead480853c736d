import { describe, expect, test } from 'vitest';
import { outline, parsed, problemsOf } from './outline';

function check(source: string, expected: string) {
  test(JSON.stringify(source), () => {
    const file = parsed('kotlin', source);
    expect(problemsOf(file)).toEqual([]);
    expect(outline(file)).toBe(expected);
  });
}

describe('operators', () => {
  check('-r.width()', '(- (call (.width r)))');
  check('-a + b', '(+ (- a) b)');
  check('a shl b + 1 ?: c', '(?: (call (.shl a) (+ b 1)) c)');
  check('a !in b..<c == d', '(== (!in a (..< b c)) d)');
  check('-a as? B * c', '(* (cast (- a)) c)');
  check('!!a!!', '(! (! (!! a)))');
  check('1..2', '(.. 1 2)');
});

describe('line breaks', () => {
  check('a\n-b', 'a (- b)');
  check('(a\n-b)', '(- a b)');
  check('a\n(b)', 'a b');
  check('a\n?.b\n?: c\n&& d', '(&& (?: (.b a) c) d)');
  check('f()\n{ a }', '(call f (lambda (block a)))');
  check('f({ a\n-b })', '(call f (lambda (block a (- b))))');
  check('return\na', '(return) a');
  check('if (a) b;\nelse c', '(if a b c)');
  check('when { a -> if (b) c\nelse -> d }', '(when a (if b c) d)');
});

describe('what only lookahead tells apart', () => {
  check('f<A, B?>(c)', '(call f c)');
  check('f(a < b, c >= d)', '(call f (< a b) (>= c d))');
  check('a as Int < b', '(< (cast a) b)');
  check('A<B>?::class', '(reference:class A)');
  check('if (a) { b -> c } else { d }', '(if a (lambda (block c)) (block d))');
  check('class A : B by c { val d = 1 }', '(class:A c (variable:d 1))');
  check('val a: @B () -> Unit = c', '(variable:a c)');
  check('fun (() -> Unit).f() = 1', '(function:f 1)');
  check('fun A.() = 1', '(anonymousFunction (function 1))');
  check('val a = 1\nset(a)', '(variable:a 1) (call set a)');
  check('var a = 1\nset(b) { c }', '(variable:a 1 (function:set (block c)))');
  check('data\nvalue in open', 'data (in value open)');
  check('val [a, b] = c', '(destructuring c)');
  check('a.(b)(c)', '(call b a c)');
});

describe('strings', () => {
  check('"a$b${c + "$d"}"', '(template b (+ c (template d)))');
  check('"$ 1$ \\$a"', '"$ 1$ $a"');
  check('"""a\\n"b""""', '"a\\\\n\\"b\\""');
  check('"""a\r\nb"""', '"a\\nb"');
  check('"$`a b` `c`"', '(template a b)');
  check('$$"$a $$b"', '(template b)');
});

describe('snippets', () => {
  check('private val a = 1\noverride fun f() {}\ng()', '(variable:a 1) (function:f (block)) (call g)');
  check('{ f() }', '(block (call f))');
  check('{ f() }()', '(call (lambda (block (call f))))');
  check('init { f() }', '(block (call f))');
  check('constructor(a: A) : super(a) { f() }', '(function:constructor (block (call f)))');
  check('companion object { const val A = 1 }', '(variable:A 1)');
});

test('imports keep their aliases', () => {
  const file = parsed('kotlin', '@file:JvmName("A")\npackage a.`in`\nimport b.C as D\nimport e.*');
  expect(file.packageName).toBe('a.in');
  expect(file.imports).toMatchObject([
    { path: 'b.C', alias: 'D' },
    { path: 'e', wildcard: true },
  ]);
});
