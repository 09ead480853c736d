import type { Canvas } from '../../graphics/canvas/canvas';
import type { Observer, SkippedCall, TracedCall } from '../../interpreter/environment';
import type { Interpreter } from '../../interpreter/interpreter';
import type { Sink } from '../../interpreter/run';
import type { Site, Unknown, Value } from '../../interpreter/values';
import type { SourceFile } from '../../syntax/tree';
import type { Severity } from '../../trace/trace';
import type { Report } from '../diagnostics/report';
import { Unknowns } from '../diagnostics/unknowns';
import type { Divisions } from '../mistakes/divisions';
import { Mistakes } from '../mistakes/mistakes';
import { Output } from './output';
import { StepRecorder } from './step-recorder';

export interface RecorderOptions {
  readonly interpreter: () => Interpreter;
  readonly report: Report;
  readonly divisions: Divisions;
  readonly picture: () => Canvas | undefined;
  /** The files that the run has used so far. */
  readonly sources: ReadonlySet<SourceFile>;
  readonly isTest: boolean;
}

/** Listens to a run, and hands each thing that happens to the part that keeps it. */
export class Recorder implements Observer {
  readonly output = new Output();
  readonly steps: StepRecorder;
  readonly unknowns: Unknowns;
  readonly mistakes: Mistakes;
  /** `effects` keeps output and unknown values, which an earlier frame passes on to the one that is shown. */
  private keeps: 'everything' | 'effects' | 'nothing' = 'everything';

  constructor(private readonly options: RecorderOptions) {
    const { interpreter, report, picture, sources } = options;
    this.unknowns = new Unknowns(report, interpreter, options.isTest);
    this.mistakes = new Mistakes({
      report,
      run: interpreter,
      picture,
      sources,
      nameOf: (host) => this.steps.objects.nameOf(host),
    });
    this.steps = new StepRecorder(interpreter, {
      commandCount: () => picture()?.commandCount ?? 0,
      stepped: (step, call, result) => {
        this.unknowns.checkUse(call);
        this.mistakes.see({ step, call, result });
      },
    });
  }

  keeping<T>(keeps: 'effects' | 'nothing', action: () => T): T {
    const before = this.keeps;
    if (before !== 'nothing') this.keeps = keeps;
    try {
      return action();
    } finally {
      this.keeps = before;
    }
  }

  traced(call: TracedCall, proceed: () => Value): Value {
    if (this.keeps === 'everything') return this.steps.record(call, proceed);
    if (this.keeps === 'effects') this.mistakes.missStep();
    return proceed();
  }

  stored(name: string, value: object, _site: Site, isLocal: boolean, holder?: object): void {
    if (this.keeps === 'everything' || !isLocal) this.steps.stored(name, value, isLocal, holder);
  }

  print(text: string): void {
    if (this.keeps === 'nothing') return;
    this.output.print(text);
    this.mistakes.printed(text);
  }

  skipped(call: SkippedCall): void {
    if (this.keeps === 'nothing') return;
    this.unknowns.skip(call);
    if (!call.substitute) this.mistakes.handedOver([call.receiver ?? null, ...call.arguments]);
  }

  reached(unknown: Unknown, sink: Sink, site: Site): void {
    if (this.keeps !== 'nothing') this.unknowns.reached(unknown, sink, site);
  }

  note(code: string, message: string, severity: Severity, site: Site): void {
    if (this.keeps !== 'nothing')
      this.options.report.add({ code, message, severity, site, uncertain: severity === 'info' });
  }

  lostRemainder(site: Site, dividend: number, divisor: number): number | undefined {
    return this.options.divisions.lostRemainder(site, { dividend, divisor, nextStep: this.steps.steps.length });
  }
}
