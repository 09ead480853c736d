/** The last run whose drawing is wholly on the screen. In the store it would render the panel twice for each run. */
let painted: number | undefined;
const listeners = new Set<(run: number) => void>();

export function paintedRun(): number | undefined {
  return painted;
}

export function notePainted(run: number): void {
  if (run === painted) return;
  painted = run;
  for (const listener of listeners) listener(run);
}

export function onRunPainted(listener: (run: number) => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}
