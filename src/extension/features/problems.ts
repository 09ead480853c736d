import * as vscode from 'vscode';
import { fixesFor } from '../../ide/quick-fixes';
import type { Diagnostic, Severity } from '../../trace/trace';
import { pathOf, rangeOf, rangeOfSpan, SOURCE_SELECTOR, uriOf } from '../documents';
import { outlineOf } from '../outlines';
import type { LivePreview, PreviewState } from '../preview/live-preview';
import type { Lull } from '../preview/lull';

const SEVERITIES: Record<Severity, vscode.DiagnosticSeverity> = {
  error: vscode.DiagnosticSeverity.Error,
  warning: vscode.DiagnosticSeverity.Warning,
  info: vscode.DiagnosticSeverity.Information,
};

/** The Problems list gets what the previewed run is certain of, and loses it when the preview moves on. */
export function registerProblems(preview: LivePreview, lull: Lull): vscode.Disposable {
  const problems = vscode.languages.createDiagnosticCollection('drawlens');
  let isEmpty = true;

  const publish = (state: PreviewState): void => {
    if (state.kind === 'ran' && state.isTrial) return;
    const certain = 'diagnostics' in state ? state.diagnostics.filter(({ certain }) => certain) : [];
    if (isEmpty && certain.length === 0) return;
    isEmpty = certain.length === 0;
    const gone: [vscode.Uri, undefined][] = [];
    problems.forEach((uri) => gone.push([uri, undefined]));
    const found = certain.map((each): [vscode.Uri, vscode.Diagnostic[]] => [
      uriOf(each.location.file),
      [problemOf(each)],
    ]);
    problems.set([...gone, ...found]);
  };

  return vscode.Disposable.from(
    problems,
    lull.onDidBegin(() => publish(preview.state)),
    vscode.languages.registerCodeActionsProvider(
      SOURCE_SELECTOR,
      { provideCodeActions: (document, range) => quickFixes(preview.current?.diagnostics ?? [], document, range) },
      { providedCodeActionKinds: [vscode.CodeActionKind.QuickFix] },
    ),
  );
}

function problemOf({ code, severity, location, message, related = [] }: Diagnostic): vscode.Diagnostic {
  const problem = new vscode.Diagnostic(rangeOf(location), message, SEVERITIES[severity]);
  problem.source = 'DrawLens';
  problem.code = code;
  problem.relatedInformation = related.map((note) => {
    const place = new vscode.Location(uriOf(note.location.file), rangeOf(note.location));
    return new vscode.DiagnosticRelatedInformation(place, note.message);
  });
  return problem;
}

function quickFixes(
  all: readonly Diagnostic[],
  document: vscode.TextDocument,
  range: vscode.Range,
): vscode.CodeAction[] {
  const lines = new vscode.Range(range.start.with({ character: 0 }), document.lineAt(range.end).range.end);
  const here = all.filter(
    ({ location }) => location.file === pathOf(document) && rangeOfSpan(document, location).intersection(lines),
  );
  return here.flatMap((diagnostic) =>
    fixesFor(diagnostic, outlineOf(document).source).map((fix) => {
      const action = new vscode.CodeAction(fix.title, vscode.CodeActionKind.QuickFix);
      action.diagnostics = [problemOf(diagnostic)];
      action.isPreferred = fix === diagnostic.fix;
      action.edit = new vscode.WorkspaceEdit();
      for (const { location, text } of fix.edits) action.edit.replace(uriOf(location.file), rangeOf(location), text);
      return action;
    }),
  );
}
