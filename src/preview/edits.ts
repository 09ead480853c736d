/** Source edits that keep a choice with the code. */
import { linesOf } from '../syntax/lines';
import type { SourceFile } from '../syntax/tree';
import type { InputValues } from '../trace/input';
import type { Fix, Target } from '../trace/trace';
import { previewCommentText } from './inputs/preview-comments';
import { locationIn } from './locations';

export type Edit = Fix['edits'][number];

export function addPreviewComment(source: SourceFile, target: Target, values: InputValues): Edit {
  return insertLineAbove(source, target.location.line, previewCommentText(values));
}

export function silenceOnLine(source: SourceFile, line: number, code: string): Edit {
  return insertLineAbove(source, line, `// drawlens-ignore ${code}`);
}

/** The new line gets the indentation and the line ending of its neighbours. */
function insertLineAbove(source: SourceFile, line: number, text: string): Edit {
  const start = linesOf(source).startOf(line);
  const location = locationIn(source, { start, end: start });
  return { location, text: indentationOf(source, line) + text + lineEndingOf(source) };
}

export function insertLineBelow(source: SourceFile, line: number, text: string): Edit {
  const end = linesOf(source).endOf(line);
  const location = locationIn(source, { start: end, end });
  return { location, text: lineEndingOf(source) + indentationOf(source, line) + text };
}

export function indentationOf(source: SourceFile, line: number): string {
  const lines = linesOf(source);
  return /^[ \t]*/.exec(source.text.slice(lines.startOf(line), lines.endOf(line)))?.[0] ?? '';
}

export function lineEndingOf(source: SourceFile): string {
  return source.text.includes('\r\n') ? '\r\n' : '\n';
}
