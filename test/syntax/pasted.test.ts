import { describe, expect, test } from 'vitest';
import type { Language } from '../../src/syntax/tree';
import { walk } from '../../src/syntax/walk';
import { outline, parsed, problemsOf } from './outline';

const CLEAN = 'box.inset(5, -5);\nshow(a <= b && c, "x");';
const [FIRST, SECOND] = CLEAN.split('\n');

const PASTED: Record<string, string> = {
  'no-break and ideographic spaces': `\u3000${CLEAN.replaceAll(' ', '\u00a0')}`,
  'zero-width characters': CLEAN.replace('box', 'b\u200box\u200b').replace('(5', '(\ufeff5'),
  'typographic quotes': CLEAN.replace('"x"', '“x”'),
  'one typographic quote': CLEAN.replace('"x"', '"x”'),
  'dashes and signs': CLEAN.replace('-', '–').replace('<=', '≤'),
  'full-width marks': 'box．inset（５，－5）；\nshow（a <＝ b ＆＆ c，＂x＂）；',
  'dots for left-out lines': `import ...\n${FIRST} ...\n  ……\n. . .\n... more code here ...\n${SECOND}\n⋮`,
  'numbers with dots': `1. ${FIRST}\n2. ${SECOND}`,
  'padded numbers': ` 9  ${FIRST}\n10\n11  ${SECOND}`,
  'numbers with zeros and colons': `08: ${FIRST}\n09: ${SECOND}`,
  'numbers with bars': `1 | ${FIRST}\n2 | ${SECOND}`,
  'numbers that touch the code': `1${FIRST}\n2${SECOND}`,
  'a fence': `\`\`\`java\n${CLEAN}\n\`\`\``,
  'a whole answer': `Try this:\n\n\`\`\`\n${FIRST}\n\`\`\`\nand\n\`\`\`xml\n<View/>\n\`\`\`\n~~~kotlin\n${SECOND}\n~~~\nIt works!`,
  'a quotation': `> ${FIRST}\n> ${SECOND}`,
  'a diff': `--- a/A\n+++ b/A\n@@ -1,2 +1,2 @@\n ${FIRST}\n-hide();\n+${SECOND}`,
  'colour codes': `\x1b[1;32m${FIRST}\x1b[m\n${SECOND}`,
  'HTML entities': `${FIRST}\nshow(a &lt;= b &amp;&amp;&nbsp;c, &quot;x&#34;);`,
  'HTML tags': `<pre class="code">${FIRST}<br/>${SECOND}</pre>`,
  "a code box's labels": `[java] view plain copy\n${CLEAN}\n复制代码`,
  'all at once': `\`\`\`\r\n1.\u00a0${FIRST}\r\n2.\u00a0...\r\n3.\u00a0show（a &lt;= b &amp;&amp; c, “x”);\r\n\`\`\``,
};

describe.each(['java', 'kotlin'] as const)('%s', (language) => {
  test.each(Object.entries(PASTED))('%s', (_, text) => {
    const file = parsed(language, text);
    expect(new Set(file.problems.map(({ code }) => code))).toEqual(new Set(['mended']));
    expect(outline(file)).toBe(outline(parsed(language, CLEAN)));
    expect(namesAsWritten(language, text)).toEqual(['box', 'show', 'a', 'b', 'c']);
  });

  test.each([
    'f("“a”，\u00a0\u200b…", \'，\'); // “b”\u00a0…',
    'f("&lt; <b>"); /*\n```\n1. a\n2. b\n...\n*/',
    '\ufefff(ａ１);',
  ])('valid code stays as it is: %j', (text) => {
    expect(parsed(language, text).problems).toEqual([]);
  });

  test('a mend that does not help is not made', () => {
    const file = parsed(language, 'f("&lt;");\ng(,);');
    expect(outline(file)).toBe('(call f "&lt;") ?');
    expect(file.problems).toHaveLength(1);
  });

  test('an error in mended text keeps its place', () => {
    expect(problemsOf(parsed(language, '1. f(a &lt; b);\n2. f(a &lt; b, #);'))).toEqual([
      '1:1 mended: Skipped the line numbers.',
      '1:8 mended: Read HTML entities such as this one as the characters that they stand for.',
      '2:16 syntax-error: The character `#` (U+0023) can stand only in a string or a comment.',
    ]);
  });

  test('one note stands for all marks of its kind', () => {
    expect(problemsOf(parsed(language, 'f（"（"）；'))).toEqual([
      '1:2 mended: Read the full-width mark （ as `(`, and 2 more of its kind likewise.',
    ]);
  });

  test("a blog engine's dash and multiplication sign", () => {
    expect(outline(parsed(language, 'i–; f(0×10, 10×2);'))).toBe('(-- i) (call f 16 (* 10 2))');
  });
});

test("a gutter copied apart from Java's code", () => {
  expect(outline(parsed('java', `1\n2\n${CLEAN}\n123`))).toBe(outline(parsed('java', CLEAN)));
});

test('dots may end a list of constants', () => {
  expect(parsed('java', 'enum A { B, C, ... }')).toMatchObject({
    body: [{ entries: [{ name: 'B' }, { name: 'C' }] }],
    problems: [{ code: 'mended' }],
  });
});

test('varargs are not left-out code', () => {
  expect(parsed('java', 'void f(int... a) {} void g(String\n... b) {} void h(A @B ... c) {}').problems).toEqual([]);
});

test("the branches of Kotlin's `when` are not line numbers", () => {
  expect(outline(parsed('kotlin', 'when (a) {\n1 -> b\n2 -> c\n}\nf(,)'))).toBe('(when a 1 b 2 c) ?');
});

function namesAsWritten(language: Language, text: string): string[] {
  const names: string[] = [];
  walk(parsed(language, text).body, ({ kind, start, end }) => {
    if (kind === 'name') names.push(text.slice(start, end).replaceAll('\u200b', ''));
  });
  return names;
}
