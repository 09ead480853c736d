import { floatText } from '../../jvm/number-text';
import type { Bounds } from '../../trace/geometry';
import { f32, hashOfFloats, toInt } from './float32';
import { Rectangle } from './rectangle';

export class RectF extends Rectangle {
  /** Narrows the edges, which may be those of a Rect. */
  static of([left, top, right, bottom]: Bounds): RectF {
    return new RectF(f32(left), f32(top), f32(right), f32(bottom));
  }

  protected get integral(): boolean {
    return false;
  }

  protected narrow(value: number): number {
    return f32(value);
  }

  protected edgeText(value: number): string {
    return floatText(value);
  }

  centerX(): number {
    return f32(f32(this.left + this.right) / 2);
  }

  centerY(): number {
    return f32(f32(this.top + this.bottom) / 2);
  }

  /** Halves go up, so -1.5 gives -1. */
  rounded(): Bounds {
    return [roundEdge(this.left), roundEdge(this.top), roundEdge(this.right), roundEdge(this.bottom)];
  }

  roundedOut(): Bounds {
    const { floor, ceil } = Math;
    return [toInt(floor(this.left)), toInt(floor(this.top)), toInt(ceil(this.right)), toInt(ceil(this.bottom))];
  }

  hashCode(): number {
    return hashOfFloats(this.bounds);
  }

  override toString(): string {
    return `RectF(${this.bounds.map(floatText).join(', ')})`;
  }
}

/** The device rounds in a long with 24 fraction bits: what saturates that long gives 0, and the rest wraps. */
function roundEdge(value: number): number {
  if (!(Math.abs(value) < 2 ** 39)) return 0;
  return Math.floor(Math.trunc(value * 2 ** 24) / 2 ** 24 + 0.5) | 0;
}
