/** The entry of the bundle that holds the interpreter and the library. `compiled-runner.ts` loads it. */
import { provideAssets, type ImportModule } from '../../node/assets';
import { serveJobs } from '../../node/worker/serve';
import { ThreadWatcher } from '../../node/worker/watcher';
import { errorsIn } from '../../preview/diagnostics/syntax-problems';
import { plainTarget } from '../../preview/found-target';
import { preview, targetsOf } from '../../preview/previewer';
import { decodeTrace, encodeTrace } from '../../trace/codec';
import type { Trace } from '../../trace/trace';
import type { DrawJob, FileTargets, Job, Picture, RunJob, RunOutcome, TargetsJob } from '../protocol';
import { OpenFiles } from './open-files';
import { drawPicture } from './picture';
import { resultOf } from './run-result';

export class Runner {
  private readonly files = new OpenFiles();
  private readonly watcher = new ThreadWatcher();

  /** `directory` is where the build put Skia and the fonts. */
  constructor(directory: string, importModule: ImportModule) {
    provideAssets(directory, importModule);
  }

  serve(): void {
    serveJobs(this.watcher, (job: Job) => {
      if (job.kind === 'targets') return this.targets(job);
      return job.kind === 'run' ? this.run(job) : this.drawEncoded(job);
    });
  }

  async run({ file, request, picture }: RunJob): Promise<RunOutcome> {
    const { traces } = await preview(this.files.open(file), request, this.watcher);
    if (!picture || traces[0].status === 'invalid') return outcomeOf(file, traces);
    return this.watcher.isSpent ? undrawn(file, traces, picture) : this.draw(file, traces, picture);
  }

  private targets({ file, name }: TargetsJob): FileTargets {
    const opened = this.files.open(file);
    const offered = targetsOf(opened);
    return {
      chosen: (name === undefined ? offered : targetsOf(opened, name)).map(plainTarget),
      offeredNames: offered.map((target) => target.name),
      isBroken: errorsIn(opened.source).length > 0,
    };
  }

  private drawEncoded({ file, traces, picture }: DrawJob): Promise<RunOutcome> {
    return this.draw(file, traces.map(decodeTrace), picture);
  }

  private async draw(file: string, traces: readonly Trace[], picture: Picture): Promise<RunOutcome> {
    const drawn = await drawPicture(traces, picture, this.watcher);
    if ('contents' in drawn) return { ...outcomeOf(file, traces), picture: drawn.contents };
    return drawn.fallback ? undrawn(file, drawn.traces, drawn.fallback) : outcomeOf(file, drawn.traces);
  }
}

function outcomeOf(file: string, traces: readonly Trace[]): RunOutcome {
  return { runs: traces.map((trace) => resultOf(trace, file)) };
}

function undrawn(file: string, traces: readonly Trace[], picture: Picture): RunOutcome {
  const encoded = traces.map((trace) => encodeTrace(trace));
  return { ...outcomeOf(file, traces), undrawn: { kind: 'draw', file, traces: encoded, picture } };
}
