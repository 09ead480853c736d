import type { Site } from '../../interpreter/values';
import { encloses, locationOf } from '../../preview/locations';
import type { Diagnostic, Location, Trace } from '../../trace/trace';
import type { RunChoice, Runs } from '../runs';
import { type Breakpoint, breakpointTest } from './breakpoints';
import { atStatement, type Moment, visitStatements } from './rerun';

export type Motion = 'continue' | 'stepIn' | 'stepOver' | 'stepOut' | 'stepBack' | 'reverseContinue';

interface Stop {
  readonly statement: number;
  readonly reason: 'entry' | 'step' | 'breakpoint' | 'exception';
  /** What was thrown, or what is wrong with a breakpoint's condition. */
  readonly detail?: string;
  /** After an exception: the first statement that the run had not yet begun. */
  readonly resumeAt?: number;
}

export interface Pause extends Stop {
  readonly depth: number;
  /** Innermost first. */
  readonly frames: readonly { readonly name: string; readonly location: Location }[];
  readonly stepCount: number;
  readonly output: readonly string[];
}

export type Ending = Pick<Trace, 'status' | 'output' | 'diagnostics'>;

export interface Move {
  readonly choice: RunChoice;
  /** Absent before the first statement. */
  readonly from?: Pause;
  readonly motion: Motion;
  readonly breakpoints: readonly Breakpoint[];
  readonly stopsOnExceptions: boolean;
}

/** Where a motion leads: to a pause or to the end of the run. Neither is given if there is no such target. */
export async function move(runs: Runs, request: Move): Promise<{ pause?: Pause; ending?: Ending }> {
  const isBackward = request.motion === 'stepBack' || request.motion === 'reverseContinue';
  const { answer: stop, trace } = await (isBackward ? searchBackward(runs, request) : searchForward(runs, request));
  if (stop)
    return { pause: await atStatement(runs, request.choice, stop.statement, (moment) => pauseAt(moment, stop)) };
  return { ending: trace && { status: trace.status, output: trace.output, diagnostics: trace.diagnostics } };
}

async function searchForward(runs: Runs, request: Move): Promise<{ answer?: Stop; trace?: Trace }> {
  const { from, motion, breakpoints, stopsOnExceptions } = request;
  const first = from ? (from.resumeAt ?? from.statement + 1) : 0;
  const deepest = deepestStop(motion, from?.depth ?? Infinity);
  let errors = new ErrorFinder();
  const isNew = (error: Stop | undefined): error is Stop =>
    stopsOnExceptions && error?.resumeAt !== undefined && error.resumeAt >= first && error.resumeAt !== from?.resumeAt;

  const { answer, trace } = await visitStatements<Stop>(runs, request.choice, () => {
    const hitAt = breakpointTest(breakpoints);
    errors = new ErrorFinder();
    return (moment) => {
      const { statement, depth, startsLine } = moment;
      const error = errors.since(moment.run.diagnostics);
      errors.begin(moment.site);
      if (isNew(error)) return error;
      const hit = hitAt(moment);
      if (statement < first) return undefined;
      if (hit) return { statement, reason: 'breakpoint', detail: hit.problem };
      const isReturn = from !== undefined && depth < from.depth;
      return depth <= deepest && (startsLine || isReturn) ? { statement, reason: from ? 'step' : 'entry' } : undefined;
    };
  });
  const last = trace && errors.since(trace.diagnostics);
  return { answer: answer ?? (isNew(last) ? last : undefined), trace };
}

/** How deep in calls a statement may be for the motion to end there. */
function deepestStop(motion: Motion, depth: number): number {
  if (motion === 'stepOver') return depth;
  if (motion === 'stepOut') return depth - 1;
  return motion === 'stepIn' ? Infinity : -1;
}

function searchBackward(
  runs: Runs,
  { choice, from, motion, breakpoints }: Move,
): Promise<{ answer?: Stop; trace?: Trace }> {
  return visitStatements<Stop>(runs, choice, () => {
    const hitAt = breakpointTest(breakpoints);
    let latest: Stop = { statement: 0, reason: 'entry' };
    return (moment) => {
      const { statement, depth, startsLine } = moment;
      if (!from || statement >= from.statement) return latest;
      const hit = hitAt(moment);
      if (hit) latest = { statement, reason: 'breakpoint', detail: hit.problem };
      else if (motion === 'stepBack' && depth <= from.depth && startsLine) latest = { statement, reason: 'step' };
      return undefined;
    };
  });
}

function pauseAt({ run, depth, site, stack }: Moment, stop: Stop): Pause {
  const frames = stack().map((frame, index) => ({
    name: frame.name,
    location: locationOf(index === 0 ? site : frame.site),
  }));
  return { ...stop, depth, frames, stepCount: run.stepCount, output: [...run.output] };
}

/** An uncaught exception or a limit shows as a new error among the diagnostics. This finds the statement behind it. */
class ErrorFinder {
  private readonly lastBegun = new Map<Site, number>();
  private readonly seen = new Set<string>();
  private diagnosticCount = 0;
  private statementCount = 0;

  begin(site: Site): void {
    this.lastBegun.set(site, this.statementCount++);
  }

  since(diagnostics: readonly Diagnostic[]): Stop | undefined {
    if (diagnostics.length === this.diagnosticCount) return undefined;
    this.diagnosticCount = diagnostics.length;
    let stop: Stop | undefined;
    for (const { severity, location, message } of diagnostics) {
      const key = `${location.file} ${location.start} ${message}`;
      if (severity !== 'error' || this.seen.has(key)) continue;
      this.seen.add(key);
      const statement = this.latestAround(location);
      if (statement >= 0) stop ??= { statement, reason: 'exception', detail: message, resumeAt: this.statementCount };
    }
    return stop;
  }

  private latestAround(location: Location): number {
    let latest = -1;
    for (const [site, statement] of this.lastBegun) {
      if (site.source.path === location.file && encloses(site, location)) latest = Math.max(latest, statement);
    }
    return latest;
  }
}
