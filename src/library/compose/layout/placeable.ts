/** The tree that layout gives. Each modifier is one more level of it, around the layout that it modifies. */
import type { Canvas } from '../../../graphics/canvas/canvas';
import { concat, IDENTITY } from '../../../graphics/geometry/matrix-algebra';
import { translation } from '../../../graphics/geometry/matrix-elements';
import type { Run, StateKey } from '../../../interpreter/run';
import type { Value } from '../../../interpreter/values';
import type { MatrixValues } from '../../../trace/geometry';
import { saving } from '../graphics/canvas';
import { DrawScope } from '../graphics/draw-scope';
import type { PointerInput } from '../input/pointer-input';
import { UI_LAYOUT } from '../packages';
import { HOST } from '../runtime/host';
import { Size } from '../values/geometry';
import type { Axis, Constraints } from './constraints';

export type Measure = (constraints: Constraints) => Placeable;

export const FIRST_BASELINE = { javaClass: `${UI_LAYOUT}.AlignmentLine` };
export const LAST_BASELINE = { ...FIRST_BASELINE };

/** What a layout tells its parent. */
export interface ParentData {
  readonly weight?: { readonly share: number; readonly fills: boolean };
  readonly alignment?: Value;
  /** The alignment line that it shares with its neighbours in a Row. */
  readonly line?: Value;
  readonly matchesParent?: boolean;
  readonly layoutId?: Value;
  readonly custom?: Value;
}

export class Measurable {
  constructor(
    readonly measure: Measure,
    readonly data: ParentData = {},
  ) {}
}

export interface Placement {
  readonly placeable: Placeable;
  readonly x: number;
  readonly y: number;
  readonly zIndex?: number;
}

export interface Behaviour {
  /** It draws the children too, by the scope's `content`. */
  readonly paint?: (scope: DrawScope) => unknown;
  /** What `paint` applies to the children, for touches to follow. */
  readonly transform?: MatrixValues;
  readonly clips?: boolean;
  readonly pointer?: PointerInput;
  readonly onPlaced?: (place: Place) => unknown;
  readonly zIndex?: number;
  /** Where its alignment lines are, such as a text's baseline. */
  readonly lines?: ReadonlyMap<Value, number>;
  /** How much of its content lies below the end of a vertical scroll. */
  readonly hiddenHeight?: number;
  /** Whether it is a Canvas to which nothing gives a size. */
  readonly lacksSize?: boolean;
  /** Whether it is a whole layout, modifiers and all. */
  readonly isNode?: boolean;
  readonly parentData?: Value;
}

/** The scope that is drawing now. A Painter and a GraphicsLayer draw into it without being handed it. */
export const DRAWING: StateKey<{ scope?: DrawScope }> = { create: () => ({}) };

export class Placeable {
  /** From the back to the front. */
  readonly children: readonly Placement[];

  constructor(
    readonly width: number,
    readonly height: number,
    children: readonly Placement[] = [],
    readonly behaviour: Behaviour = {},
  ) {
    const depth = ({ placeable, zIndex = 0 }: Placement): number => zIndex + placeable.zIndex;
    this.children = children.toSorted((a, b) => depth(a) - depth(b));
  }

  get size(): Size {
    return new Size(this.width, this.height);
  }

  /** Those of one layout's modifiers add up. */
  get zIndex(): number {
    const inner = this.children.at(0)?.placeable;
    return (this.behaviour.zIndex ?? 0) + (inner && !inner.behaviour.isNode ? inner.zIndex : 0);
  }

  length(axis: Axis): number {
    return axis === 0 ? this.width : this.height;
  }

  with(behaviour: Behaviour): Placeable {
    return new Placeable(this.width, this.height, [{ placeable: this, x: 0, y: 0 }], behaviour);
  }

  /** A layout that breaks its constraints is centred on the size that they allow. */
  within(constraints: Constraints): Placeable {
    const [width, height] = [constraints.constrainWidth(this.width), constraints.constrainHeight(this.height)];
    if (width === this.width && height === this.height) return this;
    const [x, y] = [width - this.width, height - this.height].map((spare) => Math.trunc(spare / 2));
    return new Placeable(width, height, [{ placeable: this, x, y }]);
  }

  line(line: Value): number | undefined {
    const own = this.behaviour.lines?.get(line);
    if (own !== undefined) return own;
    const inherited = this.children.flatMap(({ placeable, y }) =>
      [placeable.line(line)].flatMap((at) => (at === undefined ? [] : at + y)),
    );
    return inherited.length > 0 ? Math.min(...inherited) : undefined;
  }

  draw(canvas: Canvas, run: Run): void {
    const { paint } = this.behaviour;
    if (!paint) return this.drawChildren(canvas, run);
    const drawing = run.state(DRAWING);
    const outer = drawing.scope;
    const scope = (drawing.scope = new DrawScope(canvas, this.size, (at) => this.drawChildren(at.canvas, run)));
    saving(canvas, () => run.state(HOST).guard(() => paint(scope)));
    drawing.scope = outer;
  }

  private drawChildren(canvas: Canvas, run: Run): void {
    for (const { placeable, x, y } of this.children) {
      if (x === 0 && y === 0) placeable.draw(canvas, run);
      else saving(canvas, () => (canvas.translate(x, y), placeable.draw(canvas, run)));
    }
  }
}

/** Where a placeable lies. The host of LayoutCoordinates. */
export class Place {
  constructor(
    readonly placeable: Placeable,
    readonly toRoot: MatrixValues = IDENTITY,
    readonly parent?: Place,
  ) {}

  get children(): Place[] {
    const { children, behaviour } = this.placeable;
    const inner = behaviour.transform ? concat(this.toRoot, behaviour.transform) : this.toRoot;
    return children.map(({ placeable, x, y }) => new Place(placeable, concat(inner, translation(x, y)), this));
  }

  /** The layout that holds the one that this is a part of. */
  get parentLayout(): Place | undefined {
    return this.placeable.behaviour.isNode ? this.parent : this.parent?.parentLayout;
  }

  /** Itself and everything in it. */
  all(found: Place[] = []): Place[] {
    found.push(this);
    for (const child of this.children) child.all(found);
    return found;
  }
}
