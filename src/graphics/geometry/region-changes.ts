import { changedList, edgeCountOf, type RectList } from '../../trace/rect-list';
import { type Bands, edgesOfBands } from './region-bands';

const EDGES_OF_A_RECT = 4;

/** The list for `bands`, given that for `earlierBands`. An op keeps the very bands that it does not touch. */
export function listAfterChange(earlier: RectList, earlierBands: Bands, bands: Bands): RectList {
  const [above, below] = sharedEnds(earlierBands, bands);
  const old = edgesOfBands(earlierBands.slice(above, earlierBands.length - below));
  const fresh = edgesOfBands(bands.slice(above, bands.length - below));
  const [first, last] = sharedEnds(old, fresh).map((count) => count - (count % EDGES_OF_A_RECT));

  let edgesBelow = 0;
  for (let at = bands.length - below; at < bands.length; at++) edgesBelow += 2 * bands[at].spans.length;
  const edgesAbove = edgeCountOf(earlier) - old.length - edgesBelow;
  return changedList(earlier, edgesAbove + first, fresh.slice(first, fresh.length - last), last + edgesBelow);
}

/** How many items are the same at the start, and how many of the others at the end. */
function sharedEnds<T>(a: readonly T[], b: readonly T[]): [first: number, last: number] {
  const most = Math.min(a.length, b.length);
  let [first, last] = [0, 0];
  while (first < most && a[first] === b[first]) first++;
  while (first + last < most && a[a.length - 1 - last] === b[b.length - 1 - last]) last++;
  return [first, last];
}
