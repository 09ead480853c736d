import { expect, test } from 'vitest';
import { RehearsalBudget } from '../../src/extension/preview/rehearsal-budget';

function runsAllowed(timeOfRun: (index: number) => number) {
  const budget = new RehearsalBudget();
  const charge = budget.meter();
  let count = 0;
  while (!budget.isSpent) charge(timeOfRun(count++));
  return count;
}

test('a slow program is rehearsed only a few times', () => {
  expect(runsAllowed(() => 1000)).toBe(4);
});

test('a quick program on a busy machine is rehearsed as often as on an idle one', () => {
  expect(runsAllowed((index) => (index % 5 === 4 ? 5 : 60))).toBe(runsAllowed(() => 5));
});

test('a slow text is not charged as a quick one before it', () => {
  const budget = new RehearsalBudget();
  budget.meter()(5);
  budget.meter()(4000);
  expect(budget.isSpent).toBe(true);
});
