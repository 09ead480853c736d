import * as vscode from 'vscode';
import { breakableLine } from '../../ide/debug/breakpoints';
import type { Pause } from '../../ide/debug/motion';
import { documentAt, editorTexts, isRunInput, isSource, pathOf, uriOf } from '../documents';
import { outlineOf } from '../outlines';
import type { LivePreview } from '../preview/live-preview';
import type { Panels } from '../preview/panels';
import type { WorkerClient } from '../worker/client';
import type { DebugHost, LaunchArguments } from './adapter';
import { Debuggee } from './debuggee';

/** Joins one debug session to the editor: its documents, and the panel, which follows for as long as it can. */
export class EditorDebugHost implements DebugHost {
  private editListener?: vscode.Disposable;
  /** The request that the panel must still be showing for its steps to be the debugger's. */
  private sharedRequest?: string;

  constructor(
    private readonly worker: WorkerClient,
    private readonly preview: LivePreview,
    private readonly panels: Panels,
    private readonly say: (text: string) => void,
  ) {}

  async launch({ file, target, inputs }: LaunchArguments): Promise<Debuggee> {
    const document = await documentAt(file);
    if (!isSource(document)) throw new Error(`DrawLens runs Java and Kotlin, and ${file} is neither.`);
    const { preview } = this;
    const subject = { document, target: target ?? outlineOf(document).targets.at(0)?.name };
    if (inputs) preview.remember(subject, { ...preview.choicesOf(subject), inputs: asText(inputs) });
    const isShown = preview.subject?.document === document && preview.subject.target === subject.target;
    const variant = isShown ? preview.timeline.variant : 0;
    this.panels.open(subject);

    const request = preview.requestFor(subject);
    this.sharedRequest = JSON.stringify(request);
    this.editListener = vscode.workspace.onDidChangeTextDocument((change) => this.edited(change));
    const texts = editorTexts(...vscode.workspace.textDocuments.filter(isRunInput));
    return new Debuggee(this.worker, { request, variant }, texts);
  }

  async locate(clientPath: string, lines: readonly number[]): Promise<{ file: string; lines: (number | undefined)[] }> {
    const isUri = /^[a-z][\w+.-]+:/i.test(clientPath);
    const document = await vscode.workspace.openTextDocument(
      isUri ? vscode.Uri.parse(clientPath) : vscode.Uri.file(clientPath),
    );
    return { file: pathOf(document), lines: lines.map((line) => breakableLine(outlineOf(document).source, line)) };
  }

  clientPathOf(file: string): string {
    const uri = uriOf(file);
    return uri.scheme === 'file' ? uri.fsPath : uri.toString();
  }

  paused({ stepCount }: Pause): void {
    if (JSON.stringify(this.preview.previewed?.request) !== this.sharedRequest) return this.ended();
    this.panels.host?.followDebugger(stepCount - 1);
  }

  ended(): void {
    if (this.sharedRequest !== undefined) this.panels.host?.followDebugger(undefined);
    this.sharedRequest = undefined;
    this.editListener?.dispose();
  }

  private edited({ document, contentChanges }: vscode.TextDocumentChangeEvent): void {
    if (contentChanges.length === 0 || !this.preview.state.files.includes(pathOf(document))) return;
    this.say('The code has changed. The preview shows the new code; restart the debugger to step through it.');
    this.ended();
  }
}

/** launch.json may well give `0.4` or `true` without quotes. */
function asText(inputs: Readonly<Record<string, unknown>>): Record<string, string> {
  return Object.fromEntries(Object.entries(inputs).map(([name, value]) => [name, String(value)]));
}
