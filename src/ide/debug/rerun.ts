/** The debugger keeps no run alive. Runs are deterministic, so it names a moment by counting statements, and runs to it. */
import type { StackFrame } from '../../interpreter/environment';
import type { Site } from '../../interpreter/values';
import type { InspectedRun } from '../../preview/inspection';
import { RunAbandoned } from '../../preview/request';
import { linesOf } from '../../syntax/lines';
import type { Trace } from '../../trace/trace';
import type { RunChoice, Runs } from '../runs';

/** Just before a statement. */
export interface Moment {
  /** How many statements have begun before it. */
  readonly statement: number;
  readonly site: Site;
  readonly line: number;
  readonly depth: number;
  /** False if the statement before it in the same call is further left on the same line. */
  readonly startsLine: boolean;
  readonly run: InspectedRun;
  stack(): readonly StackFrame[];
}

/** Gives an answer to end the run with, or undefined to go on. */
export type Visitor<T> = (moment: Moment) => T | undefined;

/** Watching every statement slows a run, and a moment that was reached once must be reached again. */
const SLOWDOWN = { search: 2, revisit: 10 };

class Answered<T> extends RunAbandoned {
  constructor(readonly answer: T) {
    super();
  }
}

/** `visitorFor` is called again whenever the run starts over. Without an answer, the finished trace is given. */
export async function visitStatements<T>(
  runs: Runs,
  choice: RunChoice,
  visitorFor: () => Visitor<T>,
  slowdown = SLOWDOWN.search,
): Promise<{ answer?: T; trace?: Trace }> {
  const request = { ...choice.request, timeLimitMs: choice.request.timeLimitMs * slowdown };
  try {
    const trace = await runs.inspect({ ...choice, request }, (run) => {
      const visit = visitorFor();
      const lines = new LineTracker();
      let count = 0;
      // User code that a visitor calls, such as an exception's toString, is no part of the run.
      let isVisiting = false;
      return {
        beforeStatement(site, depth, stack) {
          if (isVisiting) return;
          isVisiting = true;
          const answer = visit({ statement: count++, site, depth, run, stack, ...lines.reach(site, depth) });
          if (answer !== undefined) throw new Answered(answer);
          isVisiting = false;
        },
      };
    });
    return { trace };
  } catch (error) {
    if (error instanceof Answered) return { answer: error.answer as T };
    throw error;
  }
}

export async function atStatement<T>(
  runs: Runs,
  choice: RunChoice,
  statement: number,
  look: (moment: Moment) => T,
): Promise<T | undefined> {
  const visit: Visitor<T> = (moment) => (moment.statement === statement ? look(moment) : undefined);
  return (await visitStatements(runs, choice, () => visit, SLOWDOWN.revisit)).answer;
}

class LineTracker {
  private readonly lines = new Map<Site, number>();
  private readonly latestByDepth: (Site | undefined)[] = [];

  reach(site: Site, depth: number): Pick<Moment, 'line' | 'startsLine'> {
    const earlier = this.latestByDepth[depth];
    this.latestByDepth.length = depth;
    this.latestByDepth[depth] = site;
    const line = this.lines.get(site) ?? linesOf(site.source).positionAt(site.start).line;
    this.lines.set(site, line);
    const isAlong = earlier?.source === site.source && earlier.start < site.start && this.lines.get(earlier) === line;
    return { line, startsLine: !isAlong };
  }
}
