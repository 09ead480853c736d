import { expect, test } from 'vitest';
import { spanAfterEdits } from '../../src/ide/span-tracking';

test.each([
  ['before it', 0, 1, 'xyz', 'cde'],
  ['after it', 6, 1, 'xyz', 'cde'],
  ['inside it', 3, 1, 'xyz', 'cxyze'],
  ['at its start', 2, 0, 'x', 'xcde'],
  ['at its end', 5, 0, 'x', 'cdex'],
  ['across its start', 1, 2, '', 'de'],
  ['across its end', 4, 2, '', 'cd'],
  ['over all of it', 0, 7, '', ''],
])('a selection follows an edit %s', (_, rangeOffset, rangeLength, text, selected) => {
  const edited = 'abcdefg'.slice(0, rangeOffset) + text + 'abcdefg'.slice(rangeOffset + rangeLength);
  const { start, end } = spanAfterEdits({ start: 2, end: 5 }, [{ rangeOffset, rangeLength, text }]);
  expect(edited.slice(start, end)).toBe(selected);
});
