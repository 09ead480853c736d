import type { Span } from '../syntax/tree';
import type { Target } from '../trace/trace';

/** The targets that a span touches, innermost first. */
export function targetsTouching(targets: readonly Target[], { start, end }: Span): Target[] {
  const length = ({ location }: Target): number => location.end - location.start;
  const touched = targets.filter(({ location }) => location.start <= end && start <= location.end);
  return touched.sort((a, b) => length(a) - length(b));
}
