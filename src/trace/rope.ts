/**
 * An immutable list in which a small change takes little time, and shares the rest with the list before it. Any array
 * is a rope: it is cut into a tree when it is first changed.
 */
export type Rope<T> = readonly T[] | Fork<T>;

interface Fork<T> {
  readonly length: number;
  /** None is empty. */
  readonly parts: readonly Rope<T>[];
}

/** A change copies one node at each level. */
const MOST_IN_A_NODE = 8;

function isFork<T>(rope: Rope<T>): rope is Fork<T> {
  return !Array.isArray(rope);
}

/** The rope must not be empty. */
export function firstOf<T>(rope: Rope<T>): T {
  return isFork(rope) ? firstOf(rope.parts[0]) : rope[0];
}

export function lastOf<T>(rope: Rope<T>): T {
  return isFork(rope) ? lastOf(rope.parts[rope.parts.length - 1]) : rope[rope.length - 1];
}

export function itemsOf<T>(rope: Rope<T>, start = 0, end = rope.length): readonly T[] {
  if (!isFork(rope)) return start === 0 && end >= rope.length ? rope : rope.slice(start, end);
  const items: T[] = [];
  collect(rope, start, end, items);
  return items;
}

function collect<T>(rope: Rope<T>, start: number, end: number, items: T[]): void {
  if (!isFork(rope)) {
    for (let at = Math.max(start, 0); at < Math.min(end, rope.length); at++) items.push(rope[at]);
    return;
  }
  let offset = 0;
  for (const part of rope.parts) {
    if (offset < end && offset + part.length > start) collect(part, start - offset, end - offset, items);
    offset += part.length;
  }
}

/** Stops at the first item that passes. */
export function someItem<T>(rope: Rope<T>, passes: (item: T) => boolean): boolean {
  return isFork(rope) ? rope.parts.some((part) => someItem(part, passes)) : rope.some(passes);
}

/** A binary search: the items that pass must all come first. */
export function countLeading<T>(rope: Rope<T>, passes: (item: T) => boolean): number {
  if (isFork(rope)) {
    const { parts } = rope;
    const whole = countLeading(parts, (part) => passes(lastOf(part)));
    let count = whole < parts.length ? countLeading(parts[whole], passes) : 0;
    for (let at = 0; at < whole; at++) count += parts[at].length;
    return count;
  }
  let [low, high] = [0, rope.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passes(rope[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** What the two share is not looked at. */
export function sameItems<T>(a: Rope<T>, b: Rope<T>, areSame: (a: T, b: T) => boolean): boolean {
  if (a === b || a.length !== b.length) return a === b;
  if (isFork(a) && isFork(b) && a.parts.every((part, at) => part.length === b.parts.at(at)?.length))
    return a.parts.every((part, at) => sameItems(part, b.parts[at], areSame));
  const others = itemsOf(b);
  return itemsOf(a).every((item, at) => areSame(item, others[at]));
}

/** The rope with `items` in place of those from `start` up to `end`. */
export function spliced<T>(rope: Rope<T>, start: number, end: number, items: readonly T[]): Rope<T> {
  if (start === 0 && end === rope.length) return items;
  let roots = splicedNodes(rope, start, end, items);
  while (roots.length > 1) roots = forksOf(roots);
  return roots[0];
}

/** A node may split into several, or vanish. Small ones are not merged, since a tree grows deeper only by being full. */
function splicedNodes<T>(rope: Rope<T>, start: number, end: number, items: readonly T[]): readonly Rope<T>[] {
  if (!isFork(rope)) return groupsOf(rope.slice(0, start).concat(items, rope.slice(end)));
  const { parts } = rope;
  const [first, firstOffset] = partReaching(parts, Math.min(start + 1, end));
  const [last, lastOffset] = partReaching(parts, end);
  const head = splicedNodes(parts[first], start - firstOffset, Math.min(end - firstOffset, parts[first].length), items);
  const tail = last > first ? splicedNodes(parts[last], 0, end - lastOffset, []) : [];
  return forksOf(parts.slice(0, first).concat(head, tail, parts.slice(last + 1)));
}

/** The first part that ends at the position or after it, and where that part starts. */
function partReaching<T>(parts: readonly Rope<T>[], position: number): [index: number, offset: number] {
  let [index, offset] = [0, 0];
  while (offset + parts[index].length < position) offset += parts[index++].length;
  return [index, offset];
}

function forksOf<T>(nodes: readonly Rope<T>[]): Fork<T>[] {
  return groupsOf(nodes).map((parts) => ({ length: parts.reduce((sum, { length }) => sum + length, 0), parts }));
}

/** As few as fit into nodes, and of even sizes. */
function groupsOf<T>(items: readonly T[]): (readonly T[])[] {
  const count = Math.ceil(items.length / MOST_IN_A_NODE);
  if (count === 1) return [items];
  const boundary = (group: number): number => Math.floor((group * items.length) / count);
  return Array.from({ length: count }, (_, group) => items.slice(boundary(group), boundary(group + 1)));
}
