import * as vscode from 'vscode';
import type { Span } from '../../syntax/tree';
import type { Location } from '../../trace/trace';
import { documentAt, editorsOf, isSource, pathOf, rangeOf } from '../documents';

export interface Cursor {
  readonly file: string;
  readonly offset: number;
  readonly line: number;
}

/** Ties the timeline to the text: highlights the step's call, and reports where the user puts the cursor. */
export class EditorLink implements vscode.Disposable {
  private readonly stepLine = vscode.window.createTextEditorDecorationType({
    isWholeLine: true,
    backgroundColor: new vscode.ThemeColor('editor.rangeHighlightBackground'),
    overviewRulerColor: new vscode.ThemeColor('focusBorder'),
  });
  private readonly stepCall = vscode.window.createTextEditorDecorationType({
    backgroundColor: new vscode.ThemeColor('drawlens.stepBackground'),
    outline: '1px solid',
    outlineColor: new vscode.ThemeColor('focusBorder'),
    borderRadius: '2px',
    rangeBehavior: vscode.DecorationRangeBehavior.ClosedClosed,
  });
  private readonly listeners: vscode.Disposable;
  private highlighted?: Location;
  /** Where typing or `reveal` has just put the cursor, which is then no move of the user's. */
  private expected: readonly Span[] = [];

  constructor(
    private readonly sourceColumn: () => vscode.ViewColumn,
    private readonly cursorMoved: (cursor: Cursor) => void,
  ) {
    this.listeners = vscode.Disposable.from(
      vscode.window.onDidChangeVisibleTextEditors(() => this.decorate()),
      vscode.window.onDidChangeTextEditorSelection((change) => this.selectionChanged(change)),
      vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        if (!isSource(document) || contentChanges.length === 0) return;
        this.expected = contentChanges.map(({ rangeOffset: start, text }) => ({ start, end: start + text.length }));
      }),
    );
  }

  async highlight(location: Location | undefined, scroll: boolean): Promise<void> {
    if (!location && !this.highlighted) return;
    this.highlighted = location;
    this.decorate();
    if (location && scroll) await this.scrollTo(location);
  }

  /** Also puts the cursor there. */
  async reveal(location: Location): Promise<void> {
    const editor = await this.scrollTo(location);
    const { start } = rangeOf(location);
    const offset = editor.document.offsetAt(start);
    this.expected = [{ start: offset, end: offset }];
    editor.selection = new vscode.Selection(start, start);
  }

  dispose(): void {
    for (const part of [this.listeners, this.stepLine, this.stepCall]) part.dispose();
  }

  private async scrollTo(location: Location): Promise<vscode.TextEditor> {
    const editor =
      editorsOf(location.file).at(0) ??
      (await vscode.window.showTextDocument(await documentAt(location.file), this.sourceColumn(), true));
    const { start } = rangeOf(location);
    editor.revealRange(new vscode.Range(start, start), vscode.TextEditorRevealType.InCenterIfOutsideViewport);
    return editor;
  }

  private decorate(): void {
    const location = this.highlighted;
    for (const editor of vscode.window.visibleTextEditors) {
      const calls = location?.file === pathOf(editor.document) ? [rangeOf(location)] : [];
      editor.setDecorations(this.stepCall, calls);
      editor.setDecorations(
        this.stepLine,
        calls.map(({ start }) => new vscode.Range(start, start)),
      );
    }
  }

  private selectionChanged({
    textEditor: { document },
    selections,
    kind,
  }: vscode.TextEditorSelectionChangeEvent): void {
    if (!isSource(document)) return;
    const { active } = selections[0];
    const offset = document.offsetAt(active);
    const wasExpected = this.expected.some(({ start, end }) => start <= offset && offset <= end);
    this.expected = [];
    // A change without a kind is the cursor being carried along by an edit elsewhere.
    if (kind !== undefined && !wasExpected) this.cursorMoved({ file: pathOf(document), offset, line: active.line + 1 });
  }
}
