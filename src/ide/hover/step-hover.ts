/** Hovers that the trace alone can answer: a graphics call, its receiver, and an argument that it changed. */
import { operandsOf, stateAfter } from '../../trace/object-states';
import { snapshotText } from '../../trace/snapshot-text';
import { objectName, stepText } from '../../trace/step-text';
import type { Operand, Step, Trace } from '../../trace/trace';
import { briefOf } from '../brief';
import { shortened } from '../../trace/number-words';
import type { Hover, Section } from './content';
import { PassSampler } from './passes';
import { isPictured, sectionFor } from './sections';
import type { HoverSubject } from './subject';

type Role = NonNullable<HoverSubject['step']>['role'];

const LONGEST_TITLE = 110;

export function stepHover(trace: Trace, file: string, subject: HoverSubject, timeline?: number): Hover | undefined {
  if (!subject.step) return undefined;
  const { span, role } = subject.step;
  const sampler = new PassSampler<Step>(timeline);
  trace.steps.forEach((step, index) => {
    const { location } = step;
    const isHere = location.end === span.end && location.start === span.start && location.file === file;
    if (isHere) sampler.add(step, index + 1);
  });
  const timelineCall = timeline === undefined ? undefined : trace.steps.at(timeline)?.location;
  const chosen = sampler.choose({ file, evaluatedAt: span.end }, timelineCall, (step) => passWords(trace, step, role));
  const operands = chosen ? operandsToShow(chosen.item, role) : [];
  if (!chosen || (operands.length === 0 && role !== 'whole')) return undefined;
  return {
    span: subject.span,
    title: shortened(titleOf(trace, chosen.item), LONGEST_TITLE),
    sections: operands.map((operand, index) => {
      const section = operandSection(trace, chosen.item, operand, operands.length > 1);
      // A hover has room for one picture before it scrolls.
      return index === 0 ? section : { ...section, picture: undefined };
    }),
    passes: chosen.passes,
  };
}

function operandsToShow(step: Step, role: Role): Operand[] {
  const { receiver, result } = step;
  if (role === 'receiver') return receiver && isPictured(receiver.before) ? [receiver] : [];
  if (role !== 'whole') {
    const argument = role.name ? step.arguments.find(({ name }) => name === role.name) : step.arguments.at(role.index);
    return argument?.after ? [argument] : [];
  }
  const outcomes = operandsOf(step).filter((operand) => operand.after ?? operand === result);
  const shown = outcomes.filter((operand) => isPictured(stateAfter(operand)));
  // A matrix that maps something stays as it is, but it is the reason for the change.
  const explains = receiver?.before.kind.startsWith('matrix') && shown.every(({ before }) => before.kind !== 'matrix');
  const showsReceiver = receiver && !shown.includes(receiver) && (shown.length === 0 || explains);
  return showsReceiver && isPictured(receiver.before) ? [...shown, receiver] : shown;
}

function operandSection(trace: Trace, step: Step, operand: Operand, isOneOfSeveral: boolean): Section {
  const now = stateAfter(operand);
  const drawing = { ...trace.drawing, commands: trace.drawing.commands.slice(0, step.commandCount) };
  const section = sectionFor(now, operand.after && operand.before, drawing);
  const isPlain = !isOneOfSeveral && (operand === step.receiver || operand === step.result);
  return isPlain ? section : { ...section, heading: objectName(trace, operand) ?? operand.name };
}

function titleOf(trace: Trace, step: Step): string {
  const result = step.result?.before;
  // The pre and post methods of Matrix answer true whatever happens.
  const isTelling = result && !isPictured(result) && !(step.className === 'Matrix' && /^(pre|post)/.test(step.member));
  return stepText(trace, step) + (isTelling ? ` → ${snapshotText(result)}` : '');
}

function passWords(trace: Trace, step: Step, role: Role): string {
  const [first] = operandsToShow(step, role);
  const isOutcome = first && (first.after !== undefined || first === step.result || role === 'receiver');
  return isOutcome && !step.isDraw ? briefOf(stateAfter(first)) : shortened(titleOf(trace, step), LONGEST_TITLE);
}
