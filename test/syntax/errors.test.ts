import { describe, expect, test } from 'vitest';
import type { Language } from '../../src/syntax/tree';
import { parsed, problemsOf } from './outline';

function checker(language: Language) {
  return (source: string, place: string, message: string) =>
    test(JSON.stringify(source), () => {
      expect(problemsOf(parsed(language, source))).toEqual([`${place} syntax-error: ${message}`]);
    });
}

describe('Java', () => {
  const check = checker('java');
  check('int a = 1\nf();', '1:9', 'Expected `;` after `1`.');
  check('f(1, 2;', '1:7', 'Expected `,` or `)` after `2`, but found `;`.');
  check('f(1,);', '1:5', 'Expected an expression after `,`, but found `)`.');
  check('canvas.', '1:7', 'Expected a name after `.`.');
  check('f("a);', '1:3', 'This string has no closing `"` on its line.');
  check("f('ab');", '1:3', 'Single quotes hold exactly one character. A string needs double quotes.');
  check('f("\\d");', '1:3', '`\\d` is not an escape. Write `\\\\` for a backslash.');
  check('f(); /* a', '1:6', 'This comment has no closing `*/`.');
  check('f(2147483648);', '1:3', '`2147483648` is too large for an int. Add `L` for a long.');
  check('f(09);', '1:3', '`09` starts with 0, which makes it octal, so it cannot hold an 8 or a 9.');
  check('f(10dp);', '1:3', '`10dp` is not a number.');
  check('f(#FFF);', '1:3', 'The character `#` (U+0023) can stand only in a string or a comment.');
  check('a + b;', '1:1', 'This value is not used. A statement must be a call, an assignment or a declaration.');
  check('f() = 1;', '1:1', '`=` needs a variable, a field or an element to change.');
  check('else f();', '1:1', 'This `else` has no `if` before it.');
  check('f(); }', '1:6', 'This `}` closes nothing: there is no `{` for it.');
  check('f(...);', '1:3', '`...` stands for code that was left out, but an expression is needed here.');
  check('class A { f(1); }', '1:11', 'Only declarations can stand here. A statement belongs inside a method.');
  check('class A { B() {} }', '1:11', '`B` needs a result type. If it is a constructor, its name must be `A`.');
  check('f(a instanceof B(int c));', '1:17', 'Record patterns are not supported. Bind the record to a name instead.');
});

describe('Kotlin', () => {
  const check = checker('kotlin');
  check('val = 1', '1:5', 'Expected a name for the variable after `val`, but found `=`.');
  check('f(1, 2\nval a = 1', '1:6', 'Expected `,` or `)` after `2`.');
  check('f() val a = 1', '1:5', 'Expected a new line or `;` after `)`, but found `val`.');
  check('f("a)', '1:3', 'This string has no closing `"` on its line.');
  check('f("${a")', '1:3', 'This string has a `${` or a `"` that is not closed.');
  check('f(1d)', '1:3', '`1d` has a `d`, which Kotlin lacks. Write a Double as `1.0`.');
  check('val a = new Rect()', '1:9', 'Kotlin has no `new`. Write `Rect(…)`.');
  check('Rect a = b', '1:1', 'Kotlin declares a variable as `val a = …`, with no type before it.');
  check('val a = b ? 1 : 2', '1:11', 'Kotlin has no `? :` operator. Write `if (a) b else c`.');
  check('val a = b | c', '1:11', 'Kotlin writes `&` as `and`, and `|` as `or`.');
  check('try { }', '1:7', 'Expected `catch` or `finally` after `}`.');
  check(
    '(val a) = b',
    '1:1',
    'Destructuring by name is not supported. Write `val (a, b) = …`, which goes by position.',
  );
});
