import { unpremultiply, type Pixels } from '../../src/render/pixels';
import { inverseOf, multiply } from '../../src/render/transform';
import type { Bounds, MatrixValues } from '../../src/trace/geometry';

/** A canvas element that shows Skia's pixels. It converts and repaints only those that differ from what it shows. */
export class Screen {
  /** What the element shows: as the DOM takes it, and premultiplied, a word for each pixel. */
  private shown?: { readonly image: ImageData; readonly words: Int32Array };
  private matrix?: MatrixValues;

  constructor(private readonly element: HTMLCanvasElement) {}

  /** `matrix` is what they were drawn under. Outside `area`, they are known to be as before. */
  present(pixels: Pixels, matrix: MatrixValues, pixelRatio: number, area?: Bounds): void {
    const { element } = this;
    const { width, height, data } = pixels;
    if (this.shown?.image.width !== width || this.shown.image.height !== height) {
      Object.assign(element, { width, height });
      this.shown = { image: new ImageData(width, height), words: new Int32Array(width * height) };
    }
    Object.assign(element.style, { width: `${width / pixelRatio}px`, height: `${height / pixelRatio}px` });
    this.matrix = matrix;

    const { image, words } = this.shown;
    const fresh = new Int32Array(data.buffer, data.byteOffset, width * height);
    const straight = new Int32Array(image.data.buffer);
    const [from, top, to, bottom] = area ?? [0, 0, width, height];
    let [firstRow, lastRow] = [height, -1];
    for (let row = top; row < bottom; row++) {
      if (!takeChanges(fresh, words, straight, row * width + from, row * width + to)) continue;
      firstRow = Math.min(firstRow, row);
      lastRow = row;
    }
    if (lastRow >= 0)
      element.getContext('2d')?.putImageData(image, 0, 0, from, firstRow, to - from, lastRow + 1 - firstRow);
  }

  /** Until the new pixels are ready, the old ones follow the zoom and the pan. */
  showWaiting(matrix: MatrixValues, pixelRatio: number): void {
    this.element.setAttribute('aria-busy', 'true');
    const undo = this.matrix && inverseOf(this.matrix);
    if (!undo) return;
    const [scale, , x, , , y] = multiply(matrix, undo);
    this.element.style.transform = `translate(${x / pixelRatio}px, ${y / pixelRatio}px) scale(${scale})`;
  }

  endWaiting(): void {
    this.element.removeAttribute('aria-busy');
    this.element.style.transform = '';
  }
}

/** A word holds alpha in its top byte, since WebAssembly and every browser are little-endian. */
function takeChanges(fresh: Int32Array, known: Int32Array, straight: Int32Array, start: number, end: number): boolean {
  let hasChanged = false;
  for (let index = start; index < end; index++) {
    const word = fresh[index];
    if (word === known[index]) continue;
    hasChanged = true;
    known[index] = word;
    const alpha = word >>> 24;
    straight[index] =
      (alpha << 24) |
      (unpremultiply((word >> 16) & 0xff, alpha) << 16) |
      (unpremultiply((word >> 8) & 0xff, alpha) << 8) |
      unpremultiply(word & 0xff, alpha);
  }
  return hasChanged;
}
