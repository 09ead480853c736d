import fc from 'fast-check';
import { expect, test } from 'vitest';
import { countLeading, firstOf, itemsOf, lastOf, type Rope, sameItems, spliced } from '../../src/trace/rope';
import { holds } from '../graphics/geometry/arbitraries';

const upTo = (count: number) => Array.from({ length: count }, (_, index) => index);
const place = fc.noBias(fc.nat(400));
const size = fc.noBias(fc.oneof(fc.nat(3), fc.nat(90)));
const edits = fc.array(fc.tuple(place, size, size), { minLength: 8, maxLength: 20 });

/** Each state as a rope and as an array. No two items are equal. */
function statesAfter(list: [at: number, removed: number, added: number][]) {
  const states: [Rope<number>, number[]][] = [[upTo(300), upTo(300)]];
  for (const [at, removed, added] of list) {
    const [rope, array] = states.at(-1)!;
    const start = Math.min(at, array.length);
    const end = Math.min(start + removed, array.length);
    const items = upTo(added).map((index) => 1000 * states.length + index);
    states.push([spliced(rope, start, end, items), array.toSpliced(start, end - start, ...items)]);
  }
  return states;
}

test('every state keeps the items that an array would have', () =>
  holds(fc.tuple(edits, place, size), ([list, start, count]) => {
    for (const [rope, array] of statesAfter(list)) {
      expect([rope.length, firstOf(rope), lastOf(rope)]).toEqual([array.length, array[0], array.at(-1)]);
      expect(String(itemsOf(rope))).toBe(String(array));
      expect(String(itemsOf(rope, start, start + count))).toBe(String(array.slice(start, start + count)));
      expect(countLeading(rope, (item) => array.indexOf(item) < start)).toBe(Math.min(start, array.length));
    }
  }));

test('ropes are the same by their items, whatever their shapes', () =>
  holds(fc.tuple(edits, place), ([list, at]) => {
    const [rope, array] = statesAfter(list).at(-1)!;
    fc.pre(array.length > 0);
    const start = at % array.length;
    const others = [array, spliced(rope, start, start + 1, [array[start]]), spliced(rope, start, start + 1, [-1])];
    expect(others.map((other) => sameItems(rope, other, Object.is))).toEqual([true, true, false]);
  }));

test('a small change to a long rope makes few nodes, and comparing the two looks at few items', () => {
  const nodesOf = (rope) => [rope, ...(rope.parts?.flatMap(nodesOf) ?? [])];
  const before = spliced(upTo(10_000), 0, 1, [0]);
  const after = spliced(before, 7000, 7001, [-1]);
  const old = new Set(nodesOf(before));
  expect(nodesOf(after).filter((node) => !old.has(node)).length).toBeLessThan(8);
  let looks = 0;
  expect(sameItems(before, after, (a, b) => ++looks > 0 && a === b)).toBe(false);
  expect(looks).toBeLessThan(20);
});
