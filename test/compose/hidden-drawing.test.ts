import { expect, test, vi } from 'vitest';
import { preview } from '../../src/preview/previewer';
import { diagnosticsOf, fileOf, runKotlin } from '../support/run';
import { tap } from './check';

const BADGE = `@Composable fun Badge() {
  var isWide by remember { mutableStateOf(false) }
  var isSelected by remember { mutableStateOf(false) }
  Canvas(Modifier.size(10.dp)) { if (isSelected) drawRect(Color.Red) }
}`;

test('the switch that a drawing waits behind is on by default, with a note', async () => {
  const trace = await runKotlin(BADGE);
  expect(trace.draws).toBe(1);
  expect(trace.inputs.filter(({ origin }) => origin === 'state').map(({ value }) => value)).toEqual(['false', 'true']);
  expect(diagnosticsOf(trace)).toEqual([
    '1: info: `isSelected` starts as true here, since nothing is drawn otherwise. [set-up]',
  ]);
});

test('it stays on at another time', async () => {
  expect((await runKotlin(BADGE, { inputs: { time: '500' } })).draws).toBe(1);
});

test('a value that the user chose stands', async () => {
  const trace = await runKotlin(BADGE, { inputs: { isSelected: 'false' } });
  expect([trace.draws, trace.diagnostics]).toEqual([0, []]);
});

test('a tap flips the switch from where the picture has it', async () => {
  const text = BADGE.replace('size(10.dp)', 'size(10.dp).clickable { isSelected = !isSelected }');
  expect((await runKotlin(text, { touches: tap(5, 5) })).draws).toBe(0);
});

test.each([
  ['draws at another time', BADGE.replace('if (isSelected)', ''), { inputs: { time: '500' } }],
  ['has no switch', '@Composable fun Dot() = Canvas(Modifier) { drawRect(Color.Red) }', { touches: tap(5, 5) }],
])('a composable that %s is run once', async (_name, text, request) => {
  const guard = vi.fn((action) => action());
  await preview(fileOf(text, { path: 'main.kt' }), { timeLimitMs: 30_000, ...request }, { guard });
  expect(guard).toHaveBeenCalledTimes(1);
});
