import { GRAVITY_FLAGS } from '../../../../project/resources/platform';
import { alignedStart, horizontalPart, verticalPart } from '../util/gravity';
import { paramsOf } from '../views/view-group';
import type { View } from '../views/view';
import { type Anchor, AnchoredLayout, type Axis, type Span, type Ties } from './anchored-layout';

/** The verbs in the order of their numbers, each with its attribute. */
export const VERBS = {
  LEFT_OF: 'toLeftOf',
  RIGHT_OF: 'toRightOf',
  ABOVE: 'above',
  BELOW: 'below',
  ALIGN_BASELINE: 'alignBaseline',
  ALIGN_LEFT: 'alignLeft',
  ALIGN_TOP: 'alignTop',
  ALIGN_RIGHT: 'alignRight',
  ALIGN_BOTTOM: 'alignBottom',
  ALIGN_PARENT_LEFT: 'alignParentLeft',
  ALIGN_PARENT_TOP: 'alignParentTop',
  ALIGN_PARENT_RIGHT: 'alignParentRight',
  ALIGN_PARENT_BOTTOM: 'alignParentBottom',
  CENTER_IN_PARENT: 'centerInParent',
  CENTER_HORIZONTAL: 'centerHorizontal',
  CENTER_VERTICAL: 'centerVertical',
  START_OF: 'toStartOf',
  END_OF: 'toEndOf',
  ALIGN_START: 'alignStart',
  ALIGN_END: 'alignEnd',
  ALIGN_PARENT_START: 'alignParentStart',
  ALIGN_PARENT_END: 'alignParentEnd',
} as const;

type Verb = keyof typeof VERBS;
type Rules = readonly (readonly [Verb, Anchor['edge']])[];

/** For each axis: the verbs that tie a child's start, and its end, strongest first, with the edge that they tie it to. */
const TYING_VERBS: readonly (readonly [Rules, Rules])[] = [
  [
    [
      ['ALIGN_PARENT_START', 'start'],
      ['ALIGN_PARENT_LEFT', 'start'],
      ['ALIGN_START', 'start'],
      ['ALIGN_LEFT', 'start'],
      ['END_OF', 'end'],
      ['RIGHT_OF', 'end'],
    ],
    [
      ['ALIGN_PARENT_END', 'end'],
      ['ALIGN_PARENT_RIGHT', 'end'],
      ['ALIGN_END', 'end'],
      ['ALIGN_RIGHT', 'end'],
      ['START_OF', 'start'],
      ['LEFT_OF', 'start'],
    ],
  ],
  [
    [
      ['ALIGN_PARENT_TOP', 'start'],
      ['ALIGN_TOP', 'start'],
      ['BELOW', 'end'],
    ],
    [
      ['ALIGN_PARENT_BOTTOM', 'end'],
      ['ALIGN_BOTTOM', 'end'],
      ['ALIGN_BASELINE', 'end'],
      ['ABOVE', 'start'],
    ],
  ],
];

const TOP_START = GRAVITY_FLAGS.top | GRAVITY_FLAGS.start;

export class RelativeLayout extends AnchoredLayout {
  gravity = this.attributes.int('android:gravity') ?? TOP_START;

  override get paramsClass(): string {
    return 'android.widget.RelativeLayout.LayoutParams';
  }

  /** Gravity moves the children as one block, with their margins. */
  protected override shiftAlong(axis: Axis, spans: ReadonlyMap<View, Span>): number {
    const partOf = axis === 0 ? horizontalPart : verticalPart;
    const part = partOf(this.gravity);
    if (part === 0 || part === partOf(TOP_START)) return 0;
    const start = Math.min(...[...spans].map(([child, span]) => span[0] - paramsOf(child).margins[axis]));
    const end = Math.max(...[...spans].map(([child, span]) => span[1] + paramsOf(child).margins[axis + 2]));
    return alignedStart(part, end - start, this.contentBounds[axis], this.contentBounds[axis + 2]) - start;
  }

  protected tiesOf(child: View, axis: Axis): Ties {
    const [start, end] = TYING_VERBS[axis].map((rules): Anchor | undefined => {
      const [verb, edge] = rules.find(([each]) => subjectOf(child, each) !== 0) ?? [];
      return verb && edge && { id: verb.includes('PARENT') ? undefined : subjectOf(child, verb), edge };
    });
    const isCentred =
      subjectOf(child, 'CENTER_IN_PARENT') || subjectOf(child, axis === 0 ? 'CENTER_HORIZONTAL' : 'CENTER_VERTICAL');
    if (start || end || !isCentred) return { start, end, stretches: true, bias: 0 };
    return { start: { edge: 'start' }, end: { edge: 'end' }, stretches: false, bias: 0.5 };
  }
}

/** 0 where the child has no such rule. */
function subjectOf(child: View, verb: Verb): number {
  const { rules, attributes } = paramsOf(child);
  const name = `android:layout_${VERBS[verb]}`;
  const written = /PARENT|CENTER/.test(verb)
    ? Number(attributes?.boolean(name) ?? false)
    : attributes?.resourceId(name);
  return rules.get(Object.keys(VERBS).indexOf(verb)) ?? written ?? 0;
}
