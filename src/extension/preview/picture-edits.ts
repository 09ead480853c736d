/** Changes that the panel makes to the source. Each is one undoable edit, made only to the text that was run. */
import * as vscode from 'vscode';
import {
  type LiteralEdit,
  literalReplacements,
  type TextReplacement,
  withReplacements,
} from '../../panel/literal-edit';
import type { FromPanel } from '../../panel/protocol';
import { addPreviewComment } from '../../preview/edits';
import { documentAt, pathOf, rangeOfSpan } from '../documents';
import { outlineOf } from '../outlines';
import type { LivePreview } from './live-preview';

type Message<Type> = Extract<FromPanel, { type: Type }>;
type Replacements = ReadonlyMap<vscode.TextDocument, readonly TextReplacement[]>;

/** Why an edit was not made; undefined if it was. */
type Refusal = string | undefined;

const TEXT_MOVED_ON = 'The code has changed since this picture was drawn, so it was left as it is.';

export async function editLiterals(preview: LivePreview, message: Message<'editLiterals'>): Promise<Refusal> {
  if (message.phase === 'cancel') {
    preview.tryTexts(undefined);
    return undefined;
  }
  const replacements = await replacementsFor(message.edits);
  if (!replacements || !preview.isCurrent(message.run)) {
    preview.tryTexts(undefined);
    return TEXT_MOVED_ON;
  }
  if (message.phase === 'try') {
    const texts = [...replacements].map(([document, edits]) => {
      return [pathOf(document), withReplacements(document.getText(), edits)] as const;
    });
    preview.tryTexts(new Map(texts));
    return undefined;
  }
  const refusal = await apply(replacements);
  // An edit that was refused, or that changed nothing, starts no run of its own.
  if (preview.isCurrent(message.run)) preview.tryTexts(undefined);
  return refusal;
}

export async function writePreviewComment(
  preview: LivePreview,
  { run, inputs }: Message<'writePreviewComment'>,
): Promise<Refusal> {
  const { current } = preview;
  if (!current || !preview.isCurrent(run)) return TEXT_MOVED_ON;
  const { document, selection } = current.subject;
  if (selection) return 'A selection cannot keep its inputs. Preview the whole of its code first.';
  const { location, text } = addPreviewComment(outlineOf(document).source, current.target, inputs);
  return apply(new Map([[document, [{ ...location, text }]]]));
}

async function replacementsFor(edits: readonly LiteralEdit[]): Promise<Replacements | undefined> {
  const replacements = new Map<vscode.TextDocument, TextReplacement[]>();
  for (const file of new Set(edits.map(({ location }) => location.file))) {
    const document = await documentAt(file);
    const inFile = edits.filter(({ location }) => location.file === file);
    const found = literalReplacements(document.getText(), inFile);
    if (!found) return undefined;
    replacements.set(document, found);
  }
  return replacements;
}

/** VS Code itself turns the edit down if a keystroke has reached a document in the meantime. */
async function apply(replacements: Replacements): Promise<Refusal> {
  const edit = new vscode.WorkspaceEdit();
  for (const [document, spans] of replacements) {
    for (const span of spans) edit.replace(document.uri, rangeOfSpan(document, span), span.text);
  }
  const isApplied = await vscode.workspace.applyEdit(edit);
  return isApplied ? undefined : 'VS Code did not take the edit: the file is read-only, or has just changed.';
}
