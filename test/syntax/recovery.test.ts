import { describe, expect, test } from 'vitest';
import { linesOf } from '../../src/syntax/lines';
import type { Language } from '../../src/syntax/tree';
import { outline, parsed } from './outline';

/** `source` must give one error, on the line that ends in `//`. */
function checker(language: Language) {
  return (name: string, source: string, expected: string) =>
    test(name, () => {
      const file = parsed(language, source);
      const lineOf = (offset: number) => linesOf(file).positionAt(offset).line;
      expect(outline(file)).toBe(expected);
      expect(file.problems.map(({ start }) => lineOf(start))).toEqual([lineOf(source.indexOf('//'))]);
    });
}

describe('Java', () => {
  const check = checker('java');
  check('within one line', 'a(); b(,); c(); //', '(call a) ? (call c)');
  check('a missing semicolon', 'a() //\nb();', '? (call b)');
  check('an open call', 'a(1, //\nint b = 2;\nc();', '? (variable:b 2) (call c)');
  check('a broken condition', 'if (a +) { //\n  b();\n} else {\n  c();\n}\nd();', '? (call d)');
  check('inside a lambda', 'a(() -> {\n  b(; //\n  c();\n});', '(call a (lambda (block ? (call c))))');
  check('inside a case', 'switch (a) {\n  case 1: b(; //\n  case 2: c();\n}', '(switch a 1 ? 2 (call c))');
  check(
    'a broken signature',
    'class A {\n  @Override\n  void f(int) { //\n    a();\n  }\n  void g() {}\n}',
    '(class:A ? (function:g (block)))',
  );
  check(
    'a method without its closing brace',
    'class A {\n  void f() { //\n    a();\n\n  void g() {\n    b();\n  }\n}',
    '(class:A (function:f (block (call a) ?)) (function:g (block (call b))))',
  );
  check(
    'an `if` without its closing brace',
    'class A {\n  void f(int a,\n         int b) {\n    if (a) { //\n      c();\n  }\n  void g() {}\n}',
    '(class:A (function:f (block (if a (block (call c) ?)))) (function:g (block)))',
  );
  check(
    'an `if` without its opening brace',
    'class A {\n  void f() {\n    if (a)\n      b();\n    } //\n    c();\n  }\n  void g() {}\n}',
    '(class:A (function:f (block (if a (call b)) ? (call c))) (function:g (block)))',
  );
  check(
    'text that ends too soon',
    'void f() {}\nvoid g() { //\na();',
    '(function:f (block)) (function:g (block (call a) ?))',
  );
});

describe('Kotlin', () => {
  const check = checker('kotlin');
  check('a dot before a declaration', 'canvas. //\nval a = 1', '? (variable:a 1)');
  check('an open call before a function', 'val a = b( //\nfun f() {}', '? (function:f (block))');
  check('an open string', 'a("b) //\nc()', '? (call c)');
  check('a chain', 'a(,) //\n  .b()\nc()', '? (call c)');
  check('inside a branch', 'when (a) {\n  1 b -> c //\n  2 -> d\n}', '(when a ? ? 2 d)');
  check('inside a lambda', 'a(b {\n  c(,) //\n  d\n  -e\n})', '(call a (call b (lambda (block ? d (- e)))))');
  check(
    'a lambda without its closing brace',
    'class A {\n  fun f() {\n    a.apply { //\n      b()\n  }\n\n  fun g() {}\n}',
    '(class:A (function:f (block (call (.apply a) (lambda (block (call b) ?))))) (function:g (block)))',
  );
  check(
    'a function without its closing brace',
    'class A(\n  a: B\n) : C() {\n  fun f() { //\n    a()\n  fun g() {}\n}',
    '(class:A (function:f (block (call a) ?)) (function:g (block)))',
  );
});
