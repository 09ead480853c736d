/** A region's rects, told by how they differ from its last ones, so that adding 10,000 does not make 10,000 copies. */

/** Counts are of edges: left, top, right and bottom for each rect, in the order of RegionIterator. */
export interface RectList {
  readonly earlier?: RectList;
  /** How many of the earlier edges stay, at the start and at the end. */
  readonly head: number;
  readonly tail: number;
  readonly between: readonly number[];
  /** The work of following the chain of earlier lists, in edges. */
  readonly weight: number;
}

const WEIGHT_OF_A_LINK = 16;

export function wholeList(edges: readonly number[]): RectList {
  return { head: 0, tail: 0, between: edges, weight: 0 };
}

/** A chain that has become heavier than its result starts afresh. */
export function changedList(earlier: RectList, head: number, between: readonly number[], tail: number): RectList {
  const list = { earlier, head, tail, between, weight: earlier.weight + between.length + WEIGHT_OF_A_LINK };
  return list.weight > edgeCountOf(list) ? wholeList(edgesOf(list)) : list;
}

export function edgeCountOf({ head, between, tail }: RectList): number {
  return head + between.length + tail;
}

export function edgesOf(list: RectList): readonly number[] {
  const changes: RectList[] = [];
  let whole = list;
  for (; whole.earlier; whole = whole.earlier) changes.push(whole);
  if (changes.length === 0) return whole.between;

  const edges = whole.between.slice();
  for (const { head, between, tail } of changes.reverse()) {
    const oldLength = edges.length;
    const tailStart = head + between.length;
    while (edges.length < tailStart + tail) edges.push(0);
    edges.copyWithin(tailStart, oldLength - tail, oldLength);
    edges.length = tailStart + tail;
    for (let at = 0; at < between.length; at++) edges[head + at] = between[at];
  }
  return edges;
}
