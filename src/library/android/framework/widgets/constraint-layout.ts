import { paramsOf } from '../views/view-group';
import type { View } from '../views/view';
import { type Anchor, AnchoredLayout, type Axis, type Ties } from './anchored-layout';

/** For each axis, the names of its first and its last side. */
const SIDES = [
  { start: ['Start', 'Left'], end: ['End', 'Right'] },
  { start: ['Top'], end: ['Bottom'] },
] as const;

const BEYOND_EDGES = [
  'DimensionRatio',
  'Horizontal_chainStyle',
  'Vertical_chainStyle',
  'Circle',
  'Width_percent',
  'Height_percent',
];

/** Follows constraints between edges, and biases. */
export class ConstraintLayout extends AnchoredLayout {
  override get paramsClass(): string {
    return 'androidx.constraintlayout.widget.ConstraintLayout.LayoutParams';
  }

  protected tiesOf(child: View, axis: Axis): Ties {
    const { attributes, width, height } = paramsOf(child);
    if (BEYOND_EDGES.some((name) => attributes?.has(`layout_constraint${name}`))) {
      this.context.theme.resources.report(
        'approximated',
        'Chains, ratios, circles and percentages of a ConstraintLayout are not followed.',
        'info',
      );
    }
    const anchorOf = (own: Anchor['edge']): Anchor | undefined => {
      for (const edge of ['start', 'end'] as const) {
        const names = SIDES[axis][own].map((side, index) => `layout_constraint${side}_to${SIDES[axis][edge][index]}Of`);
        const name = names.find((each) => attributes?.has(each));
        if (name !== undefined) return { id: attributes?.resourceId(name), edge };
      }
      return undefined;
    };
    const bias = attributes?.float(`layout_constraint${axis === 0 ? 'Horizontal' : 'Vertical'}_bias`) ?? 0.5;
    return { start: anchorOf('start'), end: anchorOf('end'), stretches: (axis === 0 ? width : height) === 0, bias };
  }
}
