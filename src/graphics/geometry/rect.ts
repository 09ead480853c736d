import { JvmException } from '../../jvm/exception';
import { f32, hashOfInts } from './float32';
import { Rectangle } from './rectangle';

const FLATTENED = /^(-?\d+) (-?\d+) (-?\d+) (-?\d+)$/;

export class Rect extends Rectangle {
  /** Null for any text but four integers with single spaces between. */
  static unflatten(text: string): Rect | null {
    const match = FLATTENED.exec(text);
    return match && new Rect(...match.slice(1).map(parseEdge));
  }

  protected get integral(): boolean {
    return true;
  }

  protected narrow(value: number): number {
    return value | 0;
  }

  protected edgeText(value: number): string {
    return String(value);
  }

  /** Rounds down, as the device does: edges -3 and 0 give -2. */
  centerX(): number {
    return (this.left + this.right) >> 1;
  }

  centerY(): number {
    return (this.top + this.bottom) >> 1;
  }

  /** The edges are added as ints, so they can overflow. */
  exactCenterX(): number {
    return f32((this.left + this.right) | 0) / 2;
  }

  exactCenterY(): number {
    return f32((this.top + this.bottom) | 0) / 2;
  }

  flattenToString(): string {
    return this.bounds.join(' ');
  }

  hashCode(): number {
    return hashOfInts(this.bounds);
  }

  override toString(): string {
    return `Rect(${this.left}, ${this.top} - ${this.right}, ${this.bottom})`;
  }
}

function parseEdge(text: string): number {
  const edge = Number(text);
  if (edge !== (edge | 0)) throw new JvmException('NumberFormatException', `For input string: "${text}"`);
  return edge | 0;
}
