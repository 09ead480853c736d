import { expect, test } from 'vitest';
import { diagnosticsOf, runKotlin } from '../support/run';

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
