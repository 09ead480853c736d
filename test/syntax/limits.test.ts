import { describe, expect, test } from 'vitest';
import type { Language } from '../../src/syntax/tree';
import { walk } from '../../src/syntax/walk';
import { parsed, problemsOf } from './outline';

function codesOf(language: Language, source: string) {
  return parsed(language, source).problems.map(({ code }) => code);
}

/** `shape` is `before«opening»middle«closing»after`, and the parts in guillemets are repeated. */
function nested(shape: string, depth: number) {
  return shape.replace(/«(.*?)»/g, (_, part: string) => part.repeat(depth));
}

const NESTINGS: Record<Language, string[]> = {
  java: [
    'x = «(»1«)»;',
    '«f(»«)»;',
    'x = «- »1;',
    'x = «(int) »1;',
    'x = «a ? b : »c;',
    'x = «a -> »1;',
    '«x = »1;',
    'int[] x = «{»«}»;',
    'int«[]» x;',
    '«{»«}»',
    '«if (a) {»«}»',
    '«while (a) »;',
    '«a: »;',
    '«switch (a) { default: »«}»',
    '«class A {»«}»',
    'void f(«A<»B«>» a) {}',
    '@A(«@A(»«)») class B {}',
  ],
  kotlin: [
    '«(»1«)»',
    '«f(»«)»',
    '«a[»1«]»',
    '«- »1',
    '«a@ »1',
    '«return »1',
    '«f {»«}»',
    '«"${»1«}"»',
    '«if (a) {»«}»',
    '«when { else -> »1«}»',
    '«while (a) »b',
    '«fun f() {»«}»',
    '«class A {»«}»',
    'val a: «A<»B«>»',
    'val a: «() -> »B',
    '«1 + (»1«)»',
  ],
};

const CHAINS: Record<Language, string[]> = {
  java: ['x = «a + »b;', 'a«.b()»;', '«if (a) b(); else »c();', 'x = «a < »b;'],
  kotlin: ['«a + »b', 'a«.b()»', '«if (a) b else »c', '«a < »b', '«a to »b'],
};

describe.each(['java', 'kotlin'] as const)('%s', (language) => {
  test.each(NESTINGS[language])('%s may be 490 deep, but not 510 or 5,000', (shape) => {
    expect(codesOf(language, nested(shape, 490))).toEqual([]);
    expect(codesOf(language, nested(shape, 510))).toContain('nesting-limit');
    expect(codesOf(language, nested(shape, 5000))).toContain('nesting-limit');
  });

  test.each(CHAINS[language])('%s may be 30,000 long', (shape) => {
    const file = parsed(language, nested(shape, 30_000));
    let nodeCount = 0;
    walk(file.body, () => nodeCount++);
    expect(file.problems).toEqual([]);
    expect(nodeCount).toBeGreaterThan(60_000);
  });

  test('each tighter operator is a level', () => {
    expect(codesOf(language, nested('x = «a || b && c == d < e + f * (»1«)»;', 490))).toContain('nesting-limit');
  });

  test('errors nested in errors are each read once', () => {
    expect(codesOf(language, nested('«f(g(a, b -> {\n»«}) ) );\n»', 100))).toContain('syntax-error');
  });
});

test('a file may have 2 MB, counted in UTF-8', () => {
  expect(codesOf('java', `//${'a'.repeat(2 * 1024 * 1024 - 2)}`)).toEqual([]);
  expect(problemsOf(parsed('java', `//${'é'.repeat(1024 * 1024)}`))).toEqual([
    '1:1 file-too-large: This file has 2,097,154 bytes, which is past the limit of 2 MB (2,097,152 bytes).',
  ]);
});
