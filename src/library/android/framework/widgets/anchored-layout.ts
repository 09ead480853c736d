import { childSpec, exactly, makeSpec, MATCH_PARENT, Mode, modeOf, sizeOf } from '../views/measure-spec';
import type { View } from '../views/view';
import { paramsOf, placeAt, ViewGroup } from '../views/view-group';

export type Axis = 0 | 1;

/** The edge that a child's edge is tied to. Without an id it is the parent's. */
export interface Anchor {
  readonly id?: number;
  readonly edge: 'start' | 'end';
}

/** How a child is placed along one axis. */
export interface Ties {
  readonly start?: Anchor;
  readonly end?: Anchor;
  /** Whether it fills the room between two anchors; otherwise `bias` says where in that room it lies. */
  readonly stretches: boolean;
  readonly bias: number;
}

export type Span = readonly [start: number, end: number];

/** What RelativeLayout and ConstraintLayout have in common: children tied to the parent's edges and to each other's. */
export abstract class AnchoredLayout extends ViewGroup {
  private spans: readonly Map<View, Span>[] = [];

  protected abstract tiesOf(child: View, axis: Axis): Ties;

  /** How far all the children move from where their ties put them. */
  protected shiftAlong?(axis: Axis, spans: ReadonlyMap<View, Span>): number;

  override onMeasure(widthSpec: number, heightSpec: number): void {
    this.spans = [new Map(), new Map()];
    const sizes = [sizeOf(widthSpec), sizeOf(heightSpec)];
    const content = ([0, 1] as const).map((axis) => {
      const spec = axis === 0 ? widthSpec : heightSpec;
      const room = this.padding[axis] + this.padding[axis + 2];
      if (modeOf(spec) !== Mode.EXACTLY) {
        this.solve(axis, sizes, false);
        const reach = this.placed.map(
          (child) => (this.spans[axis].get(child)?.[1] ?? 0) + paramsOf(child).margins[axis + 2],
        );
        const least = axis === 0 ? this.minimumWidth : this.minimumHeight;
        const wanted = Math.max(least, Math.max(0, ...reach) + this.padding[axis + 2]);
        sizes[axis] = modeOf(spec) === Mode.AT_MOST ? Math.min(wanted, sizes[axis]) : wanted;
      }
      this.solve(axis, sizes, true);
      return sizes[axis] - room;
    });
    this.wrapAround(content, widthSpec, heightSpec);
  }

  override onLayout(): void {
    const [startAcross, startDown] = ([0, 1] as const).map((axis) => {
      const spans = this.spans.at(axis);
      const shift = spans?.size ? (this.shiftAlong?.(axis, spans) ?? 0) : 0;
      return (child: View) => (spans?.get(child)?.[0] ?? 0) + shift;
    });
    for (const child of this.placed) placeAt(child, startAcross(child), startDown(child));
  }

  /** While the parent's own size is still open, ties to its far edge are left out. */
  private solve(axis: Axis, sizes: readonly number[], isSizeKnown: boolean): void {
    const spans = this.spans[axis];
    const inProgress = new Set<View>();
    const inner: Span = [this.padding[axis], sizes[axis] - this.padding[axis + 2]];
    const edgeOf = (anchor: Anchor | undefined): number | undefined => {
      if (anchor?.id === undefined)
        return anchor && (anchor.edge === 'start' ? inner[0] : isSizeKnown ? inner[1] : undefined);
      const other = this.placed.find((child) => child.id === anchor.id);
      return other && !inProgress.has(other) ? spanOf(other)[anchor.edge === 'start' ? 0 : 1] : undefined;
    };
    const spanOf = (child: View): Span => {
      const known = spans.get(child);
      if (known) return known;
      inProgress.add(child);
      const ties = this.tiesOf(child, axis);
      const [start, end] = [edgeOf(ties.start), edgeOf(ties.end)];
      const { margins } = paramsOf(child);
      const [from, to] = [(start ?? inner[0]) + margins[axis], (end ?? inner[1]) - margins[axis + 2]];
      const isBetween = start !== undefined && end !== undefined;
      const size = this.measureAlong(child, axis, to - from, isBetween && ties.stretches, sizes[1]);
      const first = Math.round(from + (to - from - size) * (isBetween ? ties.bias : end === undefined ? 0 : 1));
      inProgress.delete(child);
      spans.set(child, [first, first + size]);
      return [first, first + size];
    };
    spans.clear();
    this.placed.forEach(spanOf);
  }

  private measureAlong(child: View, axis: Axis, room: number, stretches: boolean, parentHeight: number): number {
    const { width, height } = paramsOf(child);
    const wanted = axis === 0 ? width : height;
    const spec =
      stretches || wanted === MATCH_PARENT
        ? exactly(room)
        : wanted > 0
          ? exactly(wanted)
          : makeSpec(Math.max(0, room), Mode.AT_MOST);
    if (axis === 0) child.measure(spec, childSpec(makeSpec(parentHeight, Mode.AT_MOST), 0, height));
    else child.measure(exactly(child.measuredWidth), spec);
    return axis === 0 ? child.measuredWidth : child.measuredHeight;
  }
}
