import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { languageOf, parseExpression } from '../../src/syntax/parse';
import type { SourceFile, Span } from '../../src/syntax/tree';
import { walk } from '../../src/syntax/walk';
import { fuzzSettings } from '../faults/fuzzing';
import { languagePrograms } from '../language/programs';
import { parsed } from './outline';

const SETTINGS = fuzzSettings(300);
const SAMPLES = languagePrograms().flatMap(({ files }) => files);
const PIECES = [
  ...'( ) { } [ ] < > , ; : . ? @ = -> :: " \' """ ` \\ $ ${ /* */ // ... … “ （ &lt; ``` 1. 0x 1e'.split(' '),
  ...'if else when switch case class fun val new object by in is get for do try import'.split(' '),
  ...['\n', '\r', ' ', '\u200b', '\ud800'],
];

const sample = fc.constantFrom(...SAMPLES.map(({ text }) => text));
const piece = fc.constantFrom(...PIECES);

const DAMAGE: Record<string, fc.Arbitrary<string>> = {
  truncated: fc.tuple(sample, fc.nat(), fc.boolean()).map(([text, at, keepsHead]) => {
    const cut = at % text.length;
    return keepsHead ? text.slice(0, cut) : text.slice(cut);
  }),
  'with lines shuffled': sample.chain((text) => fc.shuffledSubarray(text.split('\n'))).map((lines) => lines.join('\n')),
  'with words shuffled': sample.chain((text) => fc.shuffledSubarray(text.split(/\b/))).map((words) => words.join(' ')),
  mutated: fc.tuple(sample, fc.array(fc.tuple(fc.nat(), fc.nat(8), piece), { minLength: 1 })).map(([text, changes]) =>
    changes.reduce((current, [at, removed, added]) => {
      const start = at % current.length;
      return current.slice(0, start) + added + current.slice(start + removed);
    }, text),
  ),
  'made of marks alone': fc.array(piece, { size: 'medium' }).map((pieces) => pieces.join('')),
};

describe.each(['java', 'kotlin'] as const)('%s', (language) => {
  test.each(Object.entries(DAMAGE))('source that is %s gives a sound tree', (_, damaged) => {
    const property = fc.property(damaged, (text) => {
      expect(flawsOf(parsed(language, text))).toEqual([]);
      const { expression, problems } = parseExpression(text, language);
      expect(expression.kind !== 'invalid' || problems.length > 0).toBe(true);
    });
    fc.assert(property, SETTINGS);
  });

  test('source with one brace removed always has an error', () => {
    const own = SAMPLES.filter(({ name }) => languageOf(name) === language).map(({ text }) => text);
    const property = fc.property(fc.constantFrom(...own), fc.nat(), (text, choice) => {
      const braces = [...text.matchAll(/(?<=^ *)\}$/gm)];
      const { index } = braces[choice % braces.length];
      const file = parsed(language, text.slice(0, index) + text.slice(index + 1));
      expect(file.problems.map(({ code }) => code)).toContain('syntax-error');
    });
    fc.assert(property, SETTINGS);
  });
});

function flawsOf(file: SourceFile): string[] {
  const flaws: string[] = [];
  const whole = { start: 0, end: file.text.length };
  const hasError = file.problems.some(({ code }) => code !== 'mended');
  walk(file.body, (node, parent) => {
    if (!liesWithin(node, parent ?? whole)) flaws.push(`the ${node.kind} at ${node.start} lies outside its parent`);
    if (node.kind === 'invalid' && !hasError) flaws.push(`the invalid text at ${node.start} has no error`);
  });
  for (const span of [...file.problems, ...file.comments]) {
    if (!liesWithin(span, whole)) flaws.push(`${JSON.stringify(span)} lies outside the text`);
  }
  return flaws;
}

function liesWithin(inner: Span, outer: Span): boolean {
  return outer.start <= inner.start && inner.start <= inner.end && inner.end <= outer.end;
}
