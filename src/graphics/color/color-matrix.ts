import { JvmException } from '../../jvm/exception';
import { arrayIndexOutOfBounds } from '../exceptions';
import { f32 } from '../geometry/float32';

const SIZE = 20;
const COLUMNS = 5;
/** How much red, green and blue count toward grey. */
const GREY_WEIGHTS = [0.213, 0.715, 0.072].map(f32);

/** Four rows of five. The array is the user's to change, as getArray() hands it out. */
export class ColorMatrix {
  readonly values = new Float32Array(SIZE);

  constructor(source?: Float32Array) {
    if (source) this.set(source);
    else this.reset();
  }

  reset(): void {
    this.setScale(1, 1, 1, 1);
  }

  set(source: Float32Array): void {
    if (source.length < SIZE) {
      throw arrayIndexOutOfBounds(`src.length=${source.length} srcPos=0 dst.length=${SIZE} dstPos=0 length=${SIZE}`);
    }
    this.values.set(source.subarray(0, SIZE));
  }

  setScale(...scales: [red: number, green: number, blue: number, alpha: number]): void {
    this.values.fill(0);
    scales.forEach((scale, row) => (this.values[row * (COLUMNS + 1)] = scale));
  }

  /** `axis` is 0, 1 or 2 for red, green or blue. */
  setRotate(axis: number, degrees: number): void {
    this.reset();
    if (axis < 0 || axis > 2) throw new JvmException('RuntimeException');
    const radians = (degrees * Math.PI) / 180;
    const [first, second] = [(axis + 1) % 3, (axis + 2) % 3];
    this.values[first * COLUMNS + first] = this.values[second * COLUMNS + second] = Math.cos(radians);
    this.values[first * COLUMNS + second] = Math.sin(radians);
    this.values[second * COLUMNS + first] = -Math.sin(radians);
  }

  /** `second` acts on a colour first. */
  setConcat(first: ColorMatrix, second: ColorMatrix): void {
    const product = this.values.map((_, index) => {
      const column = index % COLUMNS;
      const row = index - column;
      let sum = 0;
      for (let term = 0; term < 4; term++) {
        sum = f32(sum + f32(first.values[row + term] * second.values[term * COLUMNS + column]));
      }
      return column === 4 ? sum + first.values[index] : sum;
    });
    this.values.set(product);
  }

  setSaturation(saturation: number): void {
    const grey = GREY_WEIGHTS.map((weight) => f32(weight * f32(1 - saturation)));
    this.setColorRows(
      [0, 1, 2].map((row) => grey.map((value, column) => (column === row ? value + saturation : value))),
    );
  }

  setRgbToYuv(): void {
    this.setColorRows([
      [0.299, 0.587, 0.114],
      [-0.16874, -0.33126, 0.5],
      [0.5, -0.41869, -0.08131],
    ]);
  }

  setYuvToRgb(): void {
    this.setColorRows([
      [1, 0, 1.402],
      [1, -0.34414, -0.71414],
      [1, 1.772, 0],
    ]);
  }

  equals(other: ColorMatrix): boolean {
    return this.values.every((value, index) => value === other.values[index]);
  }

  private setColorRows(rows: readonly (readonly number[])[]): void {
    this.reset();
    rows.forEach((row, index) => this.values.set(row, index * COLUMNS));
  }
}
