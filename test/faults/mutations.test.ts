import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { preview, targetsOf } from '../../src/preview/previewer';
import { encodeTrace } from '../../src/trace/codec';
import { stepText } from '../../src/trace/step-text';
import { fileOf } from '../support/run';
import { fuzzSettings } from './fuzzing';

const FOLDERS = ['../../examples/', '../mistakes/', '../language/'].map((folder) => new URL(folder, import.meta.url));
// prettier-ignore
const AWKWARD_TOKENS = [
  '0', '-1', '0f', '1e38f', '2147483647', 'Float.NaN', 'null', 'this', 'true', '""', 'canvas', 'Missing', 'missing',
  'constructor', '__proto__', 'toString', '(', ')', '{', '}', '.', ',', '/', '=',
];

const sources = new Map(
  FOLDERS.flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((name) => /\.(java|kt)$/.test(name))
      .sort()
      .map((name) => {
        const code = readFileSync(new URL(name, folder), 'utf8').replace(/\/\/.*/g, '');
        return [name.replaceAll('\\', '/'), [...code.match(/"[^"\n]*"\s*|\w+(\.\d\w*)?\s*|\S\s*/g)!]] as [
          string,
          string[],
        ];
      }),
  ),
);

const mutation = fc.record({
  kind: fc.constantFrom('drop', 'swap', 'swap', 'awkward'),
  at: fc.noBias(fc.nat()),
  other: fc.noBias(fc.nat()),
});

/** A word is swapped only for a word, so that most mutants still parse and reach the interpreter. */
function mutate(tokens: string[], { kind, at, other }: { kind: string; at: number; other: number }) {
  const words = tokens.flatMap((token, index) => (/^[\w"]/.test(token) ? [index] : []));
  if (kind === 'drop') return tokens.toSpliced(at % tokens.length, 1);
  const index = words[at % words.length];
  const replacement =
    kind === 'swap' ? tokens[words[other % words.length]].trim() : AWKWARD_TOKENS[other % AWKWARD_TOKENS.length];
  return tokens.with(
    index,
    tokens[index].replace(/^.*\S/, () => replacement),
  );
}

test('no mutation of an example makes DrawLens itself fail', async () => {
  const property = fc.asyncProperty(
    fc.noBias(fc.constantFrom(...sources.keys())),
    fc.array(mutation, { minLength: 1, maxLength: 3 }),
    async (path, mutations) => {
      const text = mutations.reduce(mutate, sources.get(path)!).join('');
      const file = fileOf(text, { path });
      const { traces } = await preview(file, { target: targetsOf(file).at(0)?.name, timeLimitMs: 100 });
      for (const trace of traces) {
        expect(trace.fault, text).toBeUndefined();
        expect(trace.status === 'complete' || trace.diagnostics.length > 0, text).toBe(true);
        expect(encodeTrace(trace).length).toBeGreaterThan(0);
        for (const step of trace.steps.slice(0, 100)) expect(stepText(trace, step)).not.toContain('undefined');
      }
    },
  );
  await fc.assert(property, fuzzSettings(300));
});
