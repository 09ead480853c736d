import { OpenFiles } from '../../src/cli/worker/open-files';
import { guard } from '../../src/node/watchdog';
import { preview, targetsOf } from '../../src/preview/previewer';
import type { Diagnostic, Status, Trace } from '../../src/trace/trace';
import type { ContactSheets } from './contact-sheets';

/** From best to worst. `fault` is a crash of DrawLens itself. */
export const OUTCOMES = ['complete', 'no target', 'partial', 'threw', 'stopped', 'invalid', 'fault'] as const;
export type Outcome = (typeof OUTCOMES)[number];

export interface RunResult {
  readonly target: string;
  readonly status: Status | 'fault';
  readonly draws: number;
  /** Whether any pixel of its picture is painted. */
  readonly shows: boolean;
  /** Why it is not complete, without the line numbers that would keep like causes apart. */
  readonly causes: readonly string[];
  readonly diagnostics: readonly string[];
  readonly fault?: string;
}

export interface FileResult {
  readonly file: string;
  /** The worst of its runs. */
  readonly status: Outcome;
  readonly milliseconds: number;
  readonly runs: readonly RunResult[];
}

const CAUSE_CODES = ['unknown-value', 'unsupported-call', 'skipped-drawing', 'misspelled-name'];

export class Surveyor {
  private readonly files = new OpenFiles();

  constructor(
    private readonly timeLimitMs: number,
    private readonly sheets: ContactSheets,
  ) {}

  /** Runs every variant of every target, as `drawlens run` does. */
  async survey(file: string): Promise<FileResult> {
    const runs: RunResult[] = [];
    let milliseconds = 0;
    try {
      const opened = this.files.open(file);
      const names = targetsOf(opened).map(({ name }) => name);
      for (const target of names.length > 0 ? names : [undefined]) {
        const started = performance.now();
        const { traces } = await preview(opened, { target, timeLimitMs: this.timeLimitMs }, { guard });
        milliseconds += performance.now() - started;
        runs.push(...traces.map((trace) => resultOf(trace, this.sheets.add(trace))));
      }
    } catch (error) {
      const fault = error instanceof Error ? (error.stack ?? error.message) : String(error);
      runs.push({
        target: '',
        status: 'fault',
        draws: 0,
        shows: false,
        causes: [fault.split('\n')[0]],
        diagnostics: [],
        fault,
      });
    }
    const status = OUTCOMES.findLast((outcome) => runs.some((run) => run.status === outcome)) ?? 'no target';
    return { file, status, milliseconds: Math.round(milliseconds), runs };
  }
}

function resultOf({ target, status, draws, diagnostics, fault }: Trace, shows: boolean): RunResult {
  const causes = diagnostics.filter(({ code, severity }) => severity === 'error' || CAUSE_CODES.includes(code));
  return {
    target: target.name,
    status: fault ? 'fault' : status,
    draws,
    shows,
    causes: status === 'complete' ? [] : [...new Set(causes.map(causeOf))],
    diagnostics: diagnostics.map(
      ({ location, message, code }) => `${location.file}:${location.line}: ${message} [${code}]`,
    ),
    fault,
  };
}

/** An unknown value is told of where it began and wherever it mattered, each time with the same reason. */
function causeOf({ code, message, related }: Diagnostic): string {
  const origin =
    CAUSE_CODES.includes(code) && !message.includes(', and that matters') ? related?.at(0)?.message : undefined;
  return (origin ?? message).replace(/, (and that matters|so this was skipped).*|\.$/g, '');
}
