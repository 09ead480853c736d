/** `previous` if `next` has the very same values, so that snapshots of something unchanged are one object. */
export function keptIfSame<T extends object>(previous: T | undefined, next: T): T {
  if (!previous) return next;
  for (const key in next) if (!Object.is(previous[key], next[key])) return next;
  return previous;
}
