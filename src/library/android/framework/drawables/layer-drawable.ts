import type { Canvas } from '../../../../graphics/canvas/canvas';
import type { Run } from '../../../../interpreter/run';
import { JvmException } from '../../../../jvm/exception';
import { GRAVITY_FLAGS } from '../../../../project/resources/platform';
import type { Bounds } from '../../../../trace/geometry';
import { applyGravity, horizontalPart, verticalPart } from '../util/gravity';
import { CompositeDrawable } from './composite-drawable';
import { type Drawable, insetBy, NO_INSETS } from './drawable';

export interface Layer {
  id: number;
  insets: Bounds;
  gravity: number;
  width: number;
  height: number;
}

function sum(a: Bounds, b: Bounds): Bounds {
  return [a[0] + b[0], a[1] + b[1], a[2] + b[2], a[3] + b[3]];
}

/** Serves RippleDrawable too, which at rest shows all its layers but the mask. */
export class LayerDrawable extends CompositeDrawable {
  layers: Layer[] = [];
  /** Whether each layer lies within the padding of those before it. */
  nestsPadding = true;

  constructor(
    run: Run,
    readonly javaClass: string,
    private readonly hiddenId?: number,
  ) {
    super(run);
  }

  override get intrinsicWidth(): number {
    return this.extent(0);
  }

  override get intrinsicHeight(): number {
    return this.extent(1);
  }

  override get padding(): Bounds {
    return this.parts.map((part) => part.padding).reduce(sum, NO_INSETS);
  }

  addLayer(part: Drawable, layer: Partial<Layer> = {}): number {
    this.layers.push({ id: -1, insets: NO_INSETS, gravity: 0, width: -1, height: -1, ...layer });
    return this.add(part);
  }

  checked(index: number): number {
    if (index < 0 || index >= this.layers.length) throw new JvmException('IndexOutOfBoundsException');
    return index;
  }

  indexOfId(id: number): number {
    return this.layers.findIndex((layer) => layer.id === id);
  }

  draw(canvas: Canvas): void {
    this.layers.forEach((layer, index) => {
      if (layer.id === this.hiddenId) return;
      const { fill_horizontal, fill_vertical, left, top } = GRAVITY_FLAGS;
      const [width, height] = this.sizeOfLayer(index);
      const gravityOf = (given: number, asked: number, size: number, fill: number, start: number): number =>
        size < 0 || (given === 0 && asked < 0) ? fill : given === 0 ? start : 0;
      const gravity =
        layer.gravity |
        gravityOf(horizontalPart(layer.gravity), layer.width, width, fill_horizontal, left) |
        gravityOf(verticalPart(layer.gravity), layer.height, height, fill_vertical, top);
      this.drawPart(
        canvas,
        this.parts[index],
        applyGravity(gravity, width, height, insetBy(this.bounds.bounds, this.insetsOf(index))),
      );
    });
  }

  override copy(): this {
    return Object.assign(super.copy(), { layers: this.layers.map((layer) => ({ ...layer })) });
  }

  private insetsOf(index: number): Bounds {
    const outer = this.nestsPadding ? this.parts.slice(0, index) : [];
    return outer.map((part) => part.padding).reduce(sum, this.layers[index].insets);
  }

  private sizeOfLayer(index: number): readonly [number, number] {
    const { width, height } = this.layers[index];
    const own = this.parts[index].size();
    return [width < 0 ? own[0] : width, height < 0 ? own[1] : height];
  }

  private extent(axis: 0 | 1): number {
    const extents = this.layers.map((_, index) => {
      const [size, insets] = [this.sizeOfLayer(index)[axis], this.insetsOf(index)];
      return size < 0 ? -1 : size + insets[axis] + insets[axis + 2];
    });
    return Math.max(-1, ...extents);
  }
}
