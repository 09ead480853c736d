/** Each end of the connection keeps the last `show`, so that the next need only say how its traces differ. */
import { deltaBetween, withDelta } from '../trace/delta';
import type { Show } from './protocol';

/** Comparing more would hold up the extension host, and the run would have taken far longer than its way does. */
const MOST_BYTES = 512 * 1024;

/** `show` as it is, if that is no longer. */
export function packed(show: Show, earlier: Show | undefined): Show {
  if (earlier?.traces.length !== show.traces.length || Math.max(sizeOf(show), sizeOf(earlier)) > MOST_BYTES)
    return show;
  const traces = show.traces.map((bytes, variant) => deltaBetween(earlier.traces[variant], bytes));
  const delta = { ...show, traces, baseRun: earlier.run };
  return sizeOf(delta) < sizeOf(show) ? delta : show;
}

/** Undefined if it was packed against another than `earlier`. */
export function unpacked({ baseRun, ...show }: Show, earlier: Show | undefined): Show | undefined {
  if (baseRun === undefined) return show;
  if (earlier?.run !== baseRun) return undefined;
  return { ...show, traces: show.traces.map((delta, variant) => withDelta(earlier.traces[variant], delta)) };
}

function sizeOf({ traces }: Show): number {
  return traces.reduce((sum, bytes) => sum + bytes.length, 0);
}
