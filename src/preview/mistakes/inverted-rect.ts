import type { TracedCall } from '../../interpreter/environment';
import { numberOf, type Value } from '../../interpreter/values';
import { INPUTS } from '../../library/inputs';
import type { Expression } from '../../syntax/tree';
import type { Bounds } from '../../trace/geometry';
import type { Input } from '../../trace/input';
import type { Snapshot } from '../../trace/snapshot';
import { roundedText } from '../../trace/snapshot-text';
import type { Fix, Operand, Step } from '../../trace/trace';
import { siteIn, textAt } from '../locations';
import { enclosingCall, operandSource, replacing } from './call-reading';
import type { Check, Seen } from './check';

const USES_ITS_RECTANGLE = /^(draw|clip|add|saveLayer)|^(arcTo|op|union|intersects?|contains|setRectToRect|setBounds)$/;
const USES_ITSELF = /^(contains|intersects?)$/;
const SORTS_ITS_EDGES = /^(draw(Rect|Oval|RoundRect)|clip(Out)?Rect|add(Rect|Oval|RoundRect))$/;
const NAMED_AS_LENGTH = /^[\w.]*(width|height|size)(\(\))?$|^[wh]$/i;

/** A rectangle whose right edge is left of its left one, or whose bottom is above its top, is used. */
export const invertedRect: Check = ({ report, picture, run }) => {
  /** For each inverted rectangle, the call that gave it its edges. */
  const origins = new WeakMap<Snapshot, TracedCall>();
  const reported = new WeakSet<Snapshot>();

  function warn({ step, call }: Seen, bounds: Bounds, origin: TracedCall | undefined): void {
    if (!report.wants('inverted-rect', call.site)) return;
    // A view that has no size or content yet insets an empty rectangle, and works it out again once it has.
    const isInsetOfNothing = bounds[0] === -bounds[2] && bounds[1] === -bounds[3];
    const isBeforeLayout = !picture() && bounds[2] < 0 && bounds[3] < 0;
    if (enclosingCall(step) && (isInsetOfNothing || isBeforeLayout)) return;
    const [left, top, right, bottom] = bounds.map((edge) => roundedText(edge));
    const faults = [
      ...(bounds[0] > bounds[2] ? [`right (${right}) is less than left (${left})`] : []),
      ...(bounds[1] > bounds[3] ? [`bottom (${bottom}) is less than top (${top})`] : []),
    ];
    const effect = SORTS_ITS_EDGES.test(step.member) ? 'covers the area between those edges' : 'takes it to be empty';
    const isSizeGiven = looksLikeSize(bounds, origin);
    const mayComeFromSample = !isSizeGiven && run().state(INPUTS).list().some(isSamplePicture);
    const farEdges = `${roundedText(bounds[0] + bounds[2])}, ${roundedText(bounds[1] + bounds[3])}`;
    const advice = isSizeGiven
      ? `It looks like x, y, width, height, but a rectangle takes left, top, right, bottom: ${left}, ${top}, ${farEdges}.`
      : 'Swap the edges, or call sort() first.';
    report.add({
      code: 'inverted-rect',
      severity: mayComeFromSample ? 'info' : 'warning',
      uncertain: mayComeFromSample,
      site: call.site,
      message: `The rectangle ${left}, ${top}, ${right}, ${bottom} is inverted: ${faults.join(' and ')}, so \`${step.member}\` ${effect}. ${advice}`,
      related: origin && origin !== call ? [{ site: origin.site, message: 'Its edges are set here.' }] : undefined,
      fix: isSizeGiven && origin ? edgesFromSize(origin) : undefined,
    });
  }

  function checkOperand(seen: Seen, { before }: Operand): void {
    if (before.kind !== 'rect' || !isInverted(before.bounds) || reported.has(before)) return;
    if (!usesRectangle(seen.step)) return;
    reported.add(before);
    warn(seen, before.bounds, origins.get(before));
  }

  return {
    see(seen) {
      const { step, call } = seen;
      for (const operand of step.arguments) checkOperand(seen, operand);
      if (step.receiver?.before.kind === 'rect' && USES_ITSELF.test(step.member)) checkOperand(seen, step.receiver);
      const edges = step.arguments.length >= 4 ? edgesOf(call) : undefined;
      if (!edges || !isInverted(edges)) return;
      const made = step.form === 'constructor' ? step.result?.before : step.receiver?.after;
      if (made?.kind === 'rect' && !usesRectangle(step)) origins.set(made, call);
      else if (usesRectangle(step)) warn(seen, edges, call);
    },
  };
};

/** A sample is not of the size that the app's own picture would be. */
function isSamplePicture({ control, typeName }: Input): boolean {
  return control.kind === 'fixed' && (typeName === 'Drawable' || typeName === 'Bitmap');
}

function isInverted(bounds: Bounds): boolean {
  return bounds[0] > bounds[2] || bounds[1] > bounds[3];
}

function usesRectangle({ member, className }: Step): boolean {
  return USES_ITS_RECTANGLE.test(member) || (className === 'Region' && (member === 'new' || member === 'set'));
}

function firstEdgeIndex({ signature }: TracedCall): number {
  const { parameters } = signature;
  return parameters.findIndex(({ name }, index) => name === 'left' && parameters[index + 3]?.name === 'bottom');
}

function edgesOf(call: TracedCall): Bounds | undefined {
  const first = firstEdgeIndex(call);
  if (first < 0) return undefined;
  const edge = (offset: number): number => numberOf(call.arguments[first + offset] as Value) ?? NaN;
  return [edge(0), edge(1), edge(2), edge(3)];
}

function edgeExpressions(call: TracedCall): Expression[] | undefined {
  const first = firstEdgeIndex(call);
  const expressions = call.expressions.slice(first, first + 4).filter((each) => each !== undefined);
  return expressions.length === 4 ? expressions : undefined;
}

function looksLikeSize([left, top, right, bottom]: Bounds, origin: TracedCall | undefined): boolean {
  if (right <= 0 || bottom <= 0) return false;
  if (left >= right && top >= bottom) return true;
  const lengths = (origin && edgeExpressions(origin)?.slice(2)) ?? [];
  const isLength = (each: Expression): boolean =>
    each.kind === 'literal' || (origin !== undefined && NAMED_AS_LENGTH.test(textAt(siteIn(origin.site.source, each))));
  return lengths.length > 0 && lengths.every(isLength);
}

function edgesFromSize(origin: TracedCall): Fix | undefined {
  const { site } = origin;
  const expressions = edgeExpressions(origin);
  if (!expressions) return undefined;
  const [x, y, width, height] = expressions;
  const sum = (start: Expression, length: Expression): string =>
    `${operandSource(site, start)} + ${operandSource(site, length)}`;
  return {
    title: 'Turn width and height into right and bottom',
    edits: [replacing(site, width, sum(x, width)), replacing(site, height, sum(y, height))],
  };
}
