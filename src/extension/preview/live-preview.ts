import * as vscode from 'vscode';
import type { FileRequest, RunChoice } from '../../ide/runs';
import { type Choices, NO_CHOICES } from '../../panel/protocol';
import type { Span } from '../../syntax/tree';
import { editorTexts, pathOf } from '../documents';
import { mayHaveTargets, outlineOf } from '../outlines';
import { runOptions } from '../settings';
import { JobCancelled, JobFailure, type WorkerClient } from '../worker/client';
import type { PreviewResult } from '../worker/preview-job';
import { lostRunDiagnostic } from './lost-run';

export interface PreviewSubject {
  readonly document: vscode.TextDocument;
  readonly target?: string;
  readonly selection?: Span;
}

export type PreviewState =
  | { readonly kind: 'empty'; readonly file?: string; readonly files: readonly string[] }
  | { readonly kind: 'fault'; readonly message: string; readonly files: readonly string[] }
  | Extract<PreviewResult, { kind: 'invalid' }>
  | FinishedRun;

export interface FinishedRun extends Extract<PreviewResult, { kind: 'ran' }> {
  readonly run: number;
  readonly subject: PreviewSubject;
  readonly choices: Choices;
  /** Whether it ran text that a drag is only trying out, so that its locations do not fit the documents. */
  readonly isTrial: boolean;
}

/** Keeps a run of one subject up to date. A result is announced only if the text is still the one that it ran. */
export class LivePreview implements vscode.Disposable {
  private readonly starting = new vscode.EventEmitter<string>();
  private readonly finishing = new vscode.EventEmitter<PreviewState>();
  /** Gives the file. */
  readonly onDidStart = this.starting.event;
  readonly onDidFinish = this.finishing.event;

  subject?: PreviewSubject;
  state: PreviewState = { kind: 'empty', files: [] };
  /** Where the panel's timeline stands. */
  timeline: Pick<RunChoice, 'variant' | 'step'> = { variant: 0 };

  private readonly choicesByTarget = new Map<string, Choices>();
  private readonly lastTargets = new WeakMap<vscode.TextDocument, string>();
  /** The runs since the last change of text. */
  private readonly currentRuns = new Set<number>();
  private runCount = 0;
  private trialTexts?: ReadonlyMap<string, string>;
  private underWay?: AbortController;
  private isRunWanted = false;
  private wantsAllSteps = false;

  constructor(private readonly worker: WorkerClient) {}

  /** The latest run, if its locations fit the text as it is now. */
  get current(): FinishedRun | undefined {
    return this.state.kind === 'ran' && this.isCurrent(this.state.run) ? this.state : undefined;
  }

  get previewed(): RunChoice | undefined {
    return this.subject && { ...this.timeline, request: this.requestFor(this.subject) };
  }

  get runningFile(): string | undefined {
    return this.underWay && this.subject && pathOf(this.subject.document);
  }

  /** Whether the run used a document that offers nothing to preview by itself. */
  onlyPassesThrough(document: vscode.TextDocument): boolean {
    return this.state.files.includes(pathOf(document)) && outlineOf(document).targets.length === 0;
  }

  isCurrent(run: number): boolean {
    return this.currentRuns.has(run);
  }

  /** Without a target, a document resumes the one that it last showed. */
  show(subject: PreviewSubject | undefined): void {
    this.subject = subject && { ...subject, target: subject.target ?? this.lastTargets.get(subject.document) };
    this.timeline = { variant: 0 };
    this.textChanged();
  }

  choicesOf({ document, target, selection }: PreviewSubject): Choices {
    return this.choicesByTarget.get(choiceKey(document, selection ? undefined : target)) ?? NO_CHOICES;
  }

  remember({ document, target, selection }: PreviewSubject, choices: Choices): void {
    this.choicesByTarget.set(choiceKey(document, selection ? undefined : target), choices);
  }

  choose(choices: Choices): void {
    if (this.subject) this.remember(this.subject, choices);
    this.runNext();
  }

  /** Runs again, and until the next edit leaves out no step of a run that is stopped. */
  showAllSteps(): void {
    this.wantsAllSteps = true;
    this.runNext();
  }

  /** Runs these texts in place of the documents', or with none the documents' own again. */
  tryTexts(texts: ReadonlyMap<string, string> | undefined): void {
    this.trialTexts = texts;
    this.runNext();
  }

  /** Gives up the run under way, whose result would be stale. */
  textChanged(): void {
    this.currentRuns.clear();
    this.trialTexts = undefined;
    this.wantsAllSteps = false;
    this.underWay?.abort();
    void this.run();
  }

  requestFor(subject: PreviewSubject): FileRequest {
    const { document, target, selection } = subject;
    return { path: pathOf(document), target, selection, ...this.choicesOf(subject), ...runOptions(document) };
  }

  dispose(): void {
    this.underWay?.abort();
    this.starting.dispose();
    this.finishing.dispose();
  }

  /** Lets the run under way finish: a drag asks faster than runs end, and would otherwise never see a picture. */
  private runNext(): void {
    if (this.underWay) this.isRunWanted = true;
    else void this.run();
  }

  private async run(): Promise<void> {
    const controller = (this.underWay = new AbortController());
    this.isRunWanted = false;
    const state = await this.stateOf(this.subject, controller.signal);
    if (!state || controller.signal.aborted) return;
    this.underWay = undefined;
    this.state = state;
    if (state.kind === 'ran') this.adopt(state);
    this.finishing.fire(state);
    if (this.isRunWanted) void this.run();
  }

  private adopt({ run, isTrial, subject }: FinishedRun): void {
    if (!isTrial) this.currentRuns.add(run);
    if (subject.selection || !subject.target) return;
    this.subject = subject;
    this.lastTargets.set(subject.document, subject.target);
  }

  private async stateOf(subject: PreviewSubject | undefined, signal: AbortSignal): Promise<PreviewState | undefined> {
    if (!subject) return { kind: 'empty', files: [] };
    const { document } = subject;
    const file = pathOf(document);
    const empty = { kind: 'empty', file, files: [file] } as const;
    if (!subject.selection && !mayHaveTargets(document)) return empty;

    const { trialTexts } = this;
    const choices = this.choicesOf(subject);
    const texts = new Map([...editorTexts(document), ...(trialTexts ?? [])]);
    const input = { ...this.requestFor(subject), wantsAllSteps: this.wantsAllSteps };
    const job = this.worker.run({ name: 'preview', input, texts }, { signal, urgent: true });
    this.starting.fire(file);
    try {
      const result = await job;
      if (result.kind !== 'ran') return result.kind === 'invalid' ? result : empty;
      const ran = { ...subject, target: subject.selection ? subject.target : result.target.name };
      // A renamed target keeps its inputs.
      if (choices !== NO_CHOICES && this.choicesOf(ran) === NO_CHOICES && ran.target !== subject.target) {
        this.remember(ran, choices);
      }
      return { ...result, run: ++this.runCount, subject: ran, choices, isTrial: trialTexts !== undefined };
    } catch (error) {
      if (error instanceof JobCancelled) return undefined;
      if (!(error instanceof JobFailure)) throw error;
      const files = [file, ...this.state.files];
      const diagnostic = lostRunDiagnostic(error.loss, outlineOf(document), subject.target);
      if (diagnostic) return { kind: 'invalid', file, files, diagnostics: [diagnostic] };
      return { kind: 'fault', message: error.message, files };
    }
  }
}

function choiceKey(document: vscode.TextDocument, target = ''): string {
  return `${pathOf(document)}\n${target}`;
}
