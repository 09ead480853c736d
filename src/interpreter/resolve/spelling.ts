/** The known name that `name` differs from only in the case of its first letter. */
export function differentlyCapitalized(name: string, known: Iterable<string>): string | undefined {
  const first = name.charAt(0).toLowerCase();
  return [...known].find(
    (other) => other !== name && other.charAt(0).toLowerCase() === first && other.slice(1) === name.slice(1),
  );
}

/** The known name that `name` is a near miss of: the same but for case, or for one slip in a longer name. */
export function nearMiss(name: string, known: Iterable<string>): string | undefined {
  const others = [...known].filter((other) => other !== name);
  const lower = name.toLowerCase();
  return (
    others.find((other) => other.toLowerCase() === lower) ??
    (name.length >= 5 ? others.find((other) => isOneSlipFrom(name, other)) : undefined)
  );
}

/** One lower-case letter added, dropped, or swapped with its neighbour. `getX` and `setX` are two names, not a slip. */
function isOneSlipFrom(a: string, b: string): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  if (at === 0) return false;
  if (a.length === b.length) return a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2);
  const [longer, shorter] = a.length > b.length ? [a, b] : [b, a];
  const isPlural = at === shorter.length && longer[at] === 's';
  return !isPlural && /[a-z]/.test(longer[at]) && longer.slice(at + 1) === shorter.slice(at);
}
