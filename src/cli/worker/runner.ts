/** The entry of the bundle that holds the interpreter and the library. `compiled-runner.ts` loads it. */
import { provideAssets, type ImportModule } from '../../node/assets';
import { guard, memoryInUse } from '../../node/watchdog';
import { errorsIn } from '../../preview/diagnostics/syntax-problems';
import { plainTarget } from '../../preview/found-target';
import { preview, targetsOf } from '../../preview/previewer';
import type { RunWatcher } from '../../preview/request';
import type { FileTargets, RunJob, RunOutcome, TargetsJob } from '../protocol';
import { OpenFiles } from './open-files';
import { drawPicture } from './picture';
import { resultOf } from './run-result';

export interface RunnerHost {
  /** Where the build put Skia and the fonts. */
  readonly directory: string;
  readonly importModule: ImportModule;
  /** Called as each run or drawing begins. */
  signOfLife(): void;
}

export class Runner {
  private readonly files = new OpenFiles();
  private readonly watcher: RunWatcher = {
    memoryInUse,
    guard: (action, timeLimitMs) => {
      this.host.signOfLife();
      guard(action, timeLimitMs);
    },
  };

  constructor(private readonly host: RunnerHost) {
    provideAssets(host.directory, host.importModule);
  }

  targets({ file, name }: TargetsJob): FileTargets {
    const opened = this.files.open(file);
    const offered = targetsOf(opened);
    return {
      chosen: (name === undefined ? offered : targetsOf(opened, name)).map(plainTarget),
      offeredNames: offered.map((target) => target.name),
      isBroken: errorsIn(opened.source).length > 0,
    };
  }

  async run({ file, request, picture }: RunJob): Promise<RunOutcome> {
    const { traces } = await preview(this.files.open(file), request, this.watcher);
    if (!picture || traces[0].status === 'invalid') return { runs: traces.map((trace) => resultOf(trace, file)) };
    this.host.signOfLife();
    const drawn = await drawPicture(traces, picture, request.timeLimitMs);
    return { runs: drawn.traces.map((trace) => resultOf(trace, file)), picture: drawn.contents };
  }
}
