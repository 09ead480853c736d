import { basename } from 'node:path';
import * as vscode from 'vscode';
import type { FromPanel, Show } from '../../panel/protocol';
import type { DiskWatcher } from '../disk-watcher';
import { editorsOf, isSource, pathOf } from '../documents';
import type { Gallery } from '../gallery';
import { watchChanges } from './change-watcher';
import { EditorLink } from './editor-link';
import { savePicture } from './export';
import type { FinishedRun, LivePreview, PreviewState } from './live-preview';
import { editLiterals, writePreviewComment } from './picture-edits';
import { PanelPage } from './webview';

export interface PanelServices {
  readonly extensionUri: vscode.Uri;
  readonly preview: LivePreview;
  readonly disk: DiskWatcher;
  readonly gallery: Gallery;
  readonly log: vscode.LogOutputChannel;
  readonly timelineMoved: () => void;
}

/** A quicker run is not announced: the news would only hold up its result, and make the panel flicker. */
const SLOW_RUN_MS = 250;

/** The extension's end of one open panel: tells it what the preview is doing, and does what it asks. */
export class PanelHost {
  private readonly page: PanelPage;
  private readonly link: EditorLink;
  private readonly preview: LivePreview;
  /** Each document's last good picture, which stays up while its text cannot run. */
  private lastGood = new WeakMap<vscode.TextDocument, Show>();
  private onPage?: Show;
  private slowRunTimer?: NodeJS.Timeout;
  private isPinned = false;
  /** The debugger's step, for as long as it is paused. */
  private debuggerStep?: number;
  private lastSourceColumn = vscode.ViewColumn.One;

  constructor(
    readonly panel: vscode.WebviewPanel,
    private readonly services: PanelServices,
    fellSilent: () => void,
  ) {
    const preview = (this.preview = services.preview);
    this.page = new PanelPage(panel, services.extensionUri, {
      receive: (message) => void this.receive(message).catch((error: unknown) => this.report(error)),
      fellSilent,
    });
    this.link = new EditorLink(
      () => this.lastSourceColumn,
      (cursor) => {
        if (preview.current && this.debuggerStep === undefined) this.page.send({ type: 'cursor', ...cursor });
      },
    );
    const parts = vscode.Disposable.from(
      this.link,
      watchChanges(preview, services.disk),
      preview.onDidStart((file) => this.started(file)),
      preview.onDidFinish((state) => this.finished(state)),
      { dispose: () => clearTimeout(this.slowRunTimer) },
      panel.onDidChangeViewState(() => this.visibilityChanged()),
      vscode.window.onDidChangeActiveTextEditor((editor) => this.follow(editor)),
      vscode.workspace.onDidCloseTextDocument((document) => void this.closed(document)),
    );
    panel.onDidDispose(() => parts.dispose());
  }

  pin(pinned: boolean): void {
    this.isPinned = pinned;
    this.page.send({ type: 'pinned', pinned });
  }

  /** Carries on from the host of a page that died. */
  succeed(dead: PanelHost): void {
    this.isPinned = dead.isPinned;
    this.debuggerStep = dead.debuggerStep;
    this.lastGood = dead.lastGood;
  }

  /** While the debugger is paused the panel shows its step, and keeps to its target. */
  followDebugger(step: number | undefined): void {
    this.debuggerStep = step;
    this.page.send({ type: 'showStep', step });
    this.moveTimeline(this.preview.timeline.variant, step);
    // The debugger marks its own line, and a second mark on the step before it would only confuse.
    void this.link.highlight(undefined, false);
  }

  private follow(editor: vscode.TextEditor | undefined): void {
    if (!editor || !isSource(editor.document) || this.isPinned || this.debuggerStep !== undefined) return;
    const { document } = editor;
    const { preview } = this;
    if (document !== preview.subject?.document && !preview.onlyPassesThrough(document)) preview.show({ document });
  }

  /** VS Code also closes a document to change its language, and some minutes after it was last in an editor. */
  private async closed(document: vscode.TextDocument): Promise<void> {
    const { subject } = this.preview;
    if (document !== subject?.document) return;
    // A change of language opens it again before this goes on.
    await Promise.resolve();
    const mayReturn = !document.isClosed || (this.isPinned && document.uri.scheme === 'file');
    const reopened =
      mayReturn && (await vscode.workspace.openTextDocument(document.uri).then(undefined, () => undefined));
    if (this.preview.subject?.document !== document) return;
    if (reopened && isSource(reopened)) return this.preview.show({ ...subject, document: reopened });
    this.pin(false);
    const next = vscode.window.visibleTextEditors.find((editor) => isSource(editor.document));
    this.preview.show(next && { document: next.document });
  }

  private started(file: string): void {
    this.lastSourceColumn = editorsOf(file).at(0)?.viewColumn ?? this.lastSourceColumn;
    if (this.onPage?.subject.file !== file) return this.announceRun();
    // Counted from the first of the edits that have no picture yet, so that steady typing cannot put it off.
    this.slowRunTimer ??= setTimeout(() => this.announceRun(), SLOW_RUN_MS);
  }

  private announceRun(): void {
    const file = this.preview.runningFile;
    if (file === undefined) return;
    if (this.onPage?.subject.file !== file) this.onPage = undefined;
    this.page.send({ type: 'running', file });
  }

  private finished(state: PreviewState): void {
    clearTimeout(this.slowRunTimer);
    this.slowRunTimer = undefined;
    this.present(state);
  }

  private visibilityChanged(): void {
    const { visible } = this.panel;
    this.page.send({ type: 'visible', visible });
    if (visible) this.catchUp();
  }

  /** While a run is under way the last result is outdated, and may be of another file. */
  private catchUp(): void {
    const { state, runningFile } = this.preview;
    if (runningFile !== undefined) this.announceRun();
    else if (state.kind !== 'ran' || state.run !== this.onPage?.run) this.present(state);
  }

  private present(state: PreviewState): void {
    const document = this.preview.subject?.document;
    const title = document ? `Preview ${basename(document.fileName)}` : 'DrawLens';
    if (this.panel.title !== title) this.panel.title = title;
    const show = state.kind === 'ran' ? showMessage(state) : undefined;
    if (show && state.kind === 'ran' && !state.isTrial) this.lastGood.set(state.subject.document, show);
    if (state.kind === 'ran' && state.fault) this.services.log.error(`A run met a fault of DrawLens. ${state.fault}`);
    if (!show) void this.link.highlight(undefined, false);
    if (!this.panel.visible) return;

    if (show) this.showPicture(show);
    else if (state.kind === 'fault') this.page.send({ type: 'fault', message: state.message });
    else if (state.kind === 'empty') {
      this.onPage = undefined;
      this.page.send({ type: 'empty', file: state.file, examples: this.services.gallery.examples });
    } else if (state.kind === 'invalid') {
      const lastGood = document && this.lastGood.get(document);
      if (lastGood && lastGood !== this.onPage) this.showPicture(lastGood);
      this.page.send({ type: 'invalid', file: state.file, diagnostics: state.diagnostics });
    }
  }

  private showPicture(show: Show): void {
    this.onPage = show;
    this.page.send(show);
    if (this.debuggerStep !== undefined) this.page.send({ type: 'showStep', step: this.debuggerStep });
  }

  private greet(): void {
    this.onPage = undefined;
    this.pin(this.isPinned);
    this.page.send({ type: 'visible', visible: this.panel.visible });
    this.catchUp();
  }

  private async receive(message: FromPanel): Promise<void> {
    const { preview, services } = this;
    switch (message.type) {
      case 'ready':
        return this.greet();
      case 'stepSelected':
        return this.stepSelected(message);
      case 'reveal':
        return this.link.reveal(message.location);
      case 'chooseTarget':
        return preview.show(preview.subject && { document: preview.subject.document, target: message.target });
      case 'choose':
        return preview.choose(message.choices);
      case 'showAllSteps':
        return preview.showAllSteps();
      case 'writePreviewComment':
        return this.notice(await writePreviewComment(preview, message));
      case 'editLiterals':
        return this.notice(await editLiterals(preview, message));
      case 'export': {
        const saved = await savePicture(message.fileName, message.bytes, preview.subject?.document.uri);
        return this.notice(saved && `Saved ${saved}.`);
      }
      case 'copy':
        return vscode.env.clipboard.writeText(message.text);
      case 'pin':
        this.pin(message.pinned);
        return this.follow(vscode.window.visibleTextEditors.find(({ document }) => isSource(document)));
      case 'openExample':
        await vscode.commands.executeCommand('drawlens.openExample', message.id);
        return;
      case 'showLog':
        return services.log.show(true);
      case 'fault':
        return services.log.error(`The panel met a fault. ${message.details}`);
      case 'pong':
        return;
    }
  }

  private async stepSelected(message: Extract<FromPanel, { type: 'stepSelected' }>): Promise<void> {
    const { run, variant, step, location, scroll } = message;
    if (!this.preview.isCurrent(run)) return;
    if (this.debuggerStep !== undefined && !scroll) return;
    this.moveTimeline(variant, step);
    await this.link.highlight(location, scroll);
  }

  private moveTimeline(variant: number, step: number | undefined): void {
    const { timeline } = this.preview;
    this.preview.timeline = { variant, step: step === undefined ? undefined : Math.max(step, 0) };
    if (timeline.variant !== variant || timeline.step !== step) this.services.timelineMoved();
  }

  private notice(text: string | undefined): void {
    if (text) this.page.send({ type: 'notice', text });
  }

  private report(error: unknown): void {
    const problem = error instanceof Error ? error : new Error(String(error));
    this.services.log.error(problem);
    void vscode.window.showErrorMessage(`DrawLens: ${problem.message}`);
  }
}

function showMessage({ run, subject, targets, target, choices, traces }: FinishedRun): Show {
  const { document, selection } = subject;
  const lineAt = (offset: number): number => document.positionAt(offset).line + 1;
  return {
    type: 'show',
    run,
    choices,
    traces,
    subject: {
      file: pathOf(document),
      targets: targets.map(({ name, kind }) => ({ name, kind })),
      target: target.name,
      selection: selection && { firstLine: lineAt(selection.start), lastLine: lineAt(selection.end) },
    },
  };
}
