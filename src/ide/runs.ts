/** Which run answers a question about a file. */
import type { InspectorFactory } from '../preview/inspection';
import { inspect, preview, targetsOf } from '../preview/previewer';
import type { Preview, PreviewedFile, PreviewRequest, RunWatcher } from '../preview/request';
import type { SourceFile, Span } from '../syntax/tree';
import type { Trace } from '../trace/trace';
import { targetsTouching } from './targets-at';

export interface FileRequest extends PreviewRequest {
  readonly path: string;
}

export type RunOptions = Pick<PreviewRequest, 'timeLimitMs' | 'silenced'>;

/** One variant of one request, and the step that its timeline is on; without one it rests at the end. */
export interface RunChoice {
  readonly request: FileRequest;
  readonly variant: number;
  readonly step?: number;
}

export interface Question {
  readonly file: string;
  /** The panel's run, if it used `file`. */
  readonly previewed?: RunChoice;
  readonly options: RunOptions;
}

/** Spares a run whose result its owner knows to be unchanged. */
export interface PreviewMemory {
  recall(request: FileRequest): Preview | undefined;
  remember(request: FileRequest, preview: Preview): void;
}

/** Runs code from the files as they are at one moment. */
export class Runs {
  constructor(
    private readonly fileAt: (path: string) => PreviewedFile,
    private readonly watcher?: RunWatcher,
    private readonly memory?: PreviewMemory,
  ) {}

  sourceAt(path: string): SourceFile {
    return this.fileAt(path).source;
  }

  async preview(request: FileRequest): Promise<Preview> {
    const known = this.memory?.recall(request);
    if (known) return known;
    const result = await preview(this.fileAt(request.path), request, this.watcher);
    this.memory?.remember(request, result);
    return result;
  }

  async trace({ request, variant }: RunChoice): Promise<Trace | undefined> {
    const { traces } = await this.preview(request);
    return traces.at(variant) ?? traces.at(0);
  }

  inspect({ request, variant }: RunChoice, inspector: InspectorFactory): Promise<Trace | undefined> {
    return inspect(this.fileAt(request.path), request, variant, inspector, this.watcher);
  }

  /** The runs that may reach a span, likeliest first: the panel's, the targets around it, then the file's others. */
  candidatesFor({ file, previewed, options }: Question, span: Span): RunChoice[] {
    const targets = targetsOf(this.fileAt(file));
    const isPreviewed = (name: string): boolean =>
      previewed?.request.path === file && !previewed.request.selection && previewed.request.target === name;
    const others = [...new Set([...targetsTouching(targets, span), ...targets])]
      .filter(({ name }) => !isPreviewed(name))
      .map(({ name }) => ({ request: { ...options, path: file, target: name }, variant: 0 }));
    return previewed ? [previewed, ...others] : others;
  }
}
