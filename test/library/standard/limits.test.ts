import { expect, test } from 'vitest';
import { runKotlin } from '../../support/run';

async function limitReachedBy(code: string, timeLimitMs: number) {
  const trace = await runKotlin(`fun main() { ${code} }`, { timeLimitMs });
  return [trace.status, ...trace.diagnostics.map((diagnostic) => diagnostic.code)];
}

test.each([
  '"ab".repeat(100_000_000)',
  '"".padStart(Int.MAX_VALUE)',
  '"%2000000000d".format(1)',
  'StringBuilder().setLength(Int.MAX_VALUE)',
  'List(Int.MAX_VALUE) { it }',
  'IntArray(1).copyOf(Int.MAX_VALUE)',
  'java.util.Collections.nCopies(Int.MAX_VALUE, 0)',
  'java.math.BigDecimal.ONE.setScale(1_000_000_000)',
  '"9".repeat(1_000_000).toBigDecimal()',
  '"a".repeat(30_000_000).let { it.replaceRange(0, 0, it) }',
  '"a".repeat(30_000_000).let { long -> Regex("b").replace("bb") { long } }',
  '"a\\n".repeat(1000).prependIndent(" ".repeat(100_000))',
])('%s stops at the size limit', async (code) => {
  expect(await limitReachedBy(code, 30_000)).toEqual(['stopped', 'size-limit']);
});

test.each([
  '(0..Long.MAX_VALUE).sum()',
  'generateSequence(0) { it }.count()',
  'repeat(Int.MAX_VALUE) { repeat(Int.MAX_VALUE) {} }',
  'java.util.stream.LongStream.range(0, Long.MAX_VALUE).sum()',
  'runCatching { generateSequence { 1 }.last { false } }',
])('%s stops at the time limit', async (code) => {
  expect(await limitReachedBy(code, 50)).toEqual(['stopped', 'time-limit']);
});
