import { linesOf } from '../syntax/lines';
import type { SourceFile, Span } from '../syntax/tree';
import { nodesAt } from '../syntax/walk';
import { operandsOf } from '../trace/object-states';
import type { Snapshot } from '../trace/snapshot';
import { stepForLine, stepsByLine } from '../trace/step-lookup';
import type { Operand, Step, Trace } from '../trace/trace';
import { briefOf } from './brief';
import type { Question, Runs } from './runs';

export interface InlayHint {
  readonly offset: number;
  readonly label: string;
}

/** A file of tests may have dozens of targets, and each costs a run. Those in view come first. */
const MOST_RUNS = 8;

/** Each line's result, for the lines that `span` touches. A line takes it from the first run that reaches it. */
export async function inlayHintsIn(runs: Runs, question: Question & { readonly span: Span }): Promise<InlayHint[]> {
  const source = runs.sourceAt(question.file);
  const lines = linesOf(source);
  const [firstLine, lastLine] = [question.span.start, question.span.end].map((end) => lines.positionAt(end).line);
  const hints = new Map<number, InlayHint>();
  // Beside a preview, only its own run speaks: another's values would contradict the picture.
  const candidates = question.previewed ? [question.previewed] : runs.candidatesFor(question, question.span);
  for (const choice of candidates.slice(0, MOST_RUNS)) {
    const trace = await runs.trace(choice);
    if (!trace || trace.status === 'invalid') continue;
    for (const line of stepsByLine(trace, source.path).keys()) {
      const hint = line >= firstLine && line <= lastLine && hintForLine(trace, source, line, choice.step);
      if (hint && !hints.has(hint.offset)) hints.set(hint.offset, hint);
    }
  }
  return [...hints.values()].sort((a, b) => a.offset - b.offset);
}

/** The last step with something to say, in the visit of the line that is nearest to the timeline. */
function hintForLine(trace: Trace, source: SourceFile, line: number, timeline?: number): InlayHint | undefined {
  const last = stepForLine(trace, source.path, line, timeline ?? trace.steps.length - 1) ?? -1;
  const seen = new Set<number>();
  for (let index = last; index >= 0; index--) {
    const step = trace.steps[index];
    const { location, group } = step;
    if (location.line !== line || location.file !== source.path || seen.has(location.end)) break;
    seen.add(location.end);
    const words = changeWords(step) ?? (standsForItsLine(source, location) ? resultWords(step) : undefined);
    if (words === undefined) continue;
    const label = group?.kind === 'pass' ? `${group.label}: ${words}` : words;
    return { offset: endOfCode(source, location.end), label };
  }
  return undefined;
}

function changeWords(step: Step): string | undefined {
  if (step.isDraw) return computedArguments(step.arguments);
  const { before, after: changed } = operandsOf(step).findLast(({ after }) => after) ?? {};
  if (changed?.kind === 'points') return `→ ${briefOf(changed)}`;
  if (changed?.kind === 'canvas') return canvasWords(step, changed);
  if (changed?.kind === 'paint') return step.member === 'set' ? undefined : computedArguments(step.arguments);
  const words = changed && briefOf(changed);
  // A change that the few words cannot tell, such as a new fill type, would only repeat the line above.
  return before && words !== briefOf(before) ? words : undefined;
}

function resultWords(step: Step): string | undefined {
  const result = operandsOf(step).some(({ after }) => after) ? undefined : step.result?.before;
  if (!result || result.kind === 'paint' || result.kind === 'canvas' || result.kind === 'unknown') return undefined;
  if (step.form === 'constructor')
    return step.arguments.length > 0 && result.kind !== 'text' ? briefOf(result) : undefined;
  return result.kind !== 'text' || /^(true|false)$/.test(result.text) ? `→ ${briefOf(result)}` : undefined;
}

/** At the end of `half = box.width() / 2`, the width would be taken for the line's result. */
function standsForItsLine(source: SourceFile, call: Span): boolean {
  if (!/^[\s;){]*$/.test(source.text.slice(call.end, endOfCode(source, call.end)))) return false;
  const parent = nodesAt(source.body, call.start).findLast(({ start, end }) => start < call.start || end > call.end);
  if (parent?.kind === 'assignment') return parent.operator === undefined;
  if (parent?.kind === 'call') return /\bprint(ln)?$/.test(source.text.slice(parent.start, parent.callee.end));
  return !parent || ['variable', 'block', 'function', 'jump', 'if', 'while'].includes(parent.kind);
}

/** Only a change of matrix is told, and not the one by which `restore` goes back. */
function canvasWords({ receiver, member }: Step, after: Extract<Snapshot, { kind: 'canvas' }>): string | undefined {
  const before = receiver?.before;
  const isMoved = before?.kind === 'canvas' && before.state.matrix !== after.state.matrix;
  return isMoved && !member.startsWith('restore') ? briefOf(after) : undefined;
}

/** The numbers that went in, but for those that the line shows already. */
function computedArguments(operands: readonly Operand[]): string | undefined {
  const numbers = operands.filter(({ before, literal }) => before.kind === 'number' && !literal);
  if (numbers.length === 0) return undefined;
  if (operands.length === 1) return briefOf(numbers[0].before);
  return numbers.map(({ name, before }) => `${name} ${briefOf(before)}`).join(', ');
}

/** The end of the line that `offset` is on, but before a comment that closes it. */
function endOfCode(source: SourceFile, offset: number): number {
  const lines = linesOf(source);
  const lineEnd = lines.endOf(lines.positionAt(offset).line);
  const comment = source.comments.find(({ start, end }) => offset <= start && start < lineEnd && end >= lineEnd);
  return offset + source.text.slice(offset, comment?.start ?? lineEnd).trimEnd().length;
}
