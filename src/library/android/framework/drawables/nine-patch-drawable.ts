import type { Bitmap } from '../../../../graphics/bitmap/bitmap';
import type { Canvas } from '../../../../graphics/canvas/canvas';
import { BLACK } from '../../../../graphics/color/color-int';
import type { Run } from '../../../../interpreter/run';
import type { Bounds } from '../../../../trace/geometry';
import { BuiltInDrawable } from './drawable';

const MARK = BLACK;

/** A run of the image's rows or columns, in the pixels of the file. */
interface Band {
  readonly start: number;
  end: number;
  readonly isMarked: boolean;
}

function bandsAlong(length: number, pixelAt: (index: number) => number): Band[] {
  const bands: Band[] = [];
  for (let index = 1; index < length - 1; index++) {
    const isMarked = pixelAt(index) === MARK;
    const last = bands.at(-1);
    if (last?.isMarked === isMarked) last.end++;
    else bands.push({ start: index, end: index + 1, isMarked });
  }
  return bands;
}

/** A `.9.png` as it lies in the project, with its marks still in its border. */
export class NinePatchDrawable extends BuiltInDrawable {
  private readonly columns: readonly Band[];
  private readonly rows: readonly Band[];

  constructor(
    run: Run,
    private readonly image: Bitmap,
    private readonly scale: number,
  ) {
    super(run);
    this.columns = bandsAlong(image.width, (x) => image.getPixel(x, 0));
    this.rows = bandsAlong(image.height, (y) => image.getPixel(0, y));
  }

  override get intrinsicWidth(): number {
    return Math.round((this.image.width - 2) * this.scale);
  }

  override get intrinsicHeight(): number {
    return Math.round((this.image.height - 2) * this.scale);
  }

  /** Marked along the bottom and the right, or else the same as what stretches. */
  override get padding(): Bounds {
    const { image } = this;
    const margins = (length: number, content: readonly Band[], stretched: readonly Band[]): number[] => {
      const marked = (content.some((band) => band.isMarked) ? content : stretched).filter((band) => band.isMarked);
      return [(marked.at(0)?.start ?? 1) - 1, length - 1 - (marked.at(-1)?.end ?? length - 1)].map((size) =>
        Math.round(size * this.scale),
      );
    };
    const [left, right] = margins(
      image.width,
      bandsAlong(image.width, (x) => image.getPixel(x, image.height - 1)),
      this.columns,
    );
    const [top, bottom] = margins(
      image.height,
      bandsAlong(image.height, (y) => image.getPixel(image.width - 1, y)),
      this.rows,
    );
    return [left, top, right, bottom];
  }

  draw(canvas: Canvas): void {
    const [left, top, right, bottom] = this.bounds.bounds;
    const [xs, ys] = [this.edgesOf(this.columns, left, right), this.edgesOf(this.rows, top, bottom)];
    const paint = Object.assign(this.paintOf(BLACK), { antiAlias: false });
    for (const [j, row] of this.rows.entries()) {
      for (const [i, column] of this.columns.entries()) {
        this.run.tick();
        canvas.drawBitmapRect(
          this.image,
          [column.start, row.start, column.end, row.end],
          [xs[i], ys[j], xs[i + 1], ys[j + 1]],
          paint,
        );
      }
    }
  }

  private edgesOf(bands: readonly Band[], start: number, end: number): number[] {
    const lengthOf = (isMarked: boolean): number =>
      bands.reduce((sum, band) => sum + (band.isMarked === isMarked ? band.end - band.start : 0), 0);
    const [fixed, stretched] = [lengthOf(false), lengthOf(true)];
    const fixedScale = stretched === 0 ? (end - start) / fixed : Math.min(this.scale, (end - start) / fixed);
    const stretchScale = (end - start - fixed * fixedScale) / stretched;
    let edge = start;
    return [
      start,
      ...bands.map((band) =>
        Math.round((edge += (band.end - band.start) * (band.isMarked ? stretchScale : fixedScale))),
      ),
    ];
  }
}
