import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Bitmap } from '../../src/graphics/bitmap/bitmap';
import { Canvas } from '../../src/graphics/canvas/canvas';
import { Paint } from '../../src/graphics/paint/paint';
import { fontFiles } from '../../src/graphics/text/font-files';
import { ellipsize } from '../../src/graphics/text/line-breaking';
import { encodePng } from '../../src/node/png';
import { drawnBounds, surfaceBounds } from '../../src/render/overlay/extent';
import { type Pixels, renderPixels } from '../../src/render/pixels';
import { rasterize } from '../../src/render/rasterize';
import { withRenderer } from '../../src/render/renderer';
import { skia } from '../../src/render/skia';
import type { Trace } from '../../src/trace/trace';

const COLUMNS = 8;
const ROWS = 6;
const PICTURE = 232;
const GAP = 8;
const CAPTION = 36;

/** A middle grey, so that both white and black drawings show. */
const BACKDROP = 0xffb8bec6 | 0;
const INK = { complete: 0xff1b1f24 | 0, otherwise: 0xffc2261b | 0 };

interface Cell {
  readonly title: string;
  readonly detail: string;
  readonly isComplete: boolean;
  readonly picture: Pixels;
}

/** Writes sheet-01.png and so on, each a grid of runs. A picture is cropped to what was drawn. */
export class ContactSheets {
  private cells: Cell[] = [];
  private count = 0;

  private constructor(private readonly folder: string) {}

  static async open(folder: string): Promise<ContactSheets> {
    await Promise.all([skia.load(), fontFiles.load()]);
    return new ContactSheets(folder);
  }

  /** Gives whether any pixel of the run's picture is painted. */
  add(trace: Trace): boolean {
    const { target, status, surface, draws } = trace;
    const picture = thumbnailOf(trace);
    const detail = `${status}, ${surface.width}×${surface.height}, ${draws} draws`;
    this.cells.push({ title: target.name, detail, isComplete: status === 'complete', picture });
    if (this.cells.length === COLUMNS * ROWS) this.write();
    return picture.data.some((byte) => byte !== 0);
  }

  /** Gives how many sheets there are. */
  close(): number {
    if (this.cells.length > 0) this.write();
    return this.count;
  }

  private write(): void {
    const [across, down] = [PICTURE + GAP, PICTURE + CAPTION + GAP];
    const canvas = Canvas.recording(COLUMNS * across + GAP, Math.ceil(this.cells.length / COLUMNS) * down + GAP);
    canvas.drawColor(-1);
    this.cells.forEach((cell, index) =>
      drawCell(canvas, cell, GAP + (index % COLUMNS) * across, GAP + Math.floor(index / COLUMNS) * down),
    );
    this.cells = [];
    const name = `sheet-${String(++this.count).padStart(2, '0')}.png`;
    writeFileSync(join(this.folder, name), encodePng(rasterize(canvas.drawing())));
  }
}

function drawCell(canvas: Canvas, { title, detail, isComplete, picture }: Cell, left: number, top: number): void {
  const { width, height, data } = picture;
  const [x, y] = [left + ((PICTURE - width) >> 1), top + ((PICTURE - height) >> 1)];
  canvas.drawRect(x, y, x + width, y + height, Object.assign(new Paint(), { color: BACKDROP }));
  canvas.drawBitmap(Bitmap.create(width, height, 'ARGB_8888', { kind: 'pixels', pixels: data }), x, y, null);
  const ink = Object.assign(new Paint(), { color: isComplete ? INK.complete : INK.otherwise, textSize: 14 });
  [title, detail].forEach((line, row) =>
    canvas.drawText(ellipsize(line, ink, PICTURE, 'MIDDLE'), left, top + PICTURE + 16 * (row + 1), ink),
  );
}

function thumbnailOf(trace: Trace): Pixels {
  const whole = surfaceBounds(trace);
  const drawn = (trace.drawing.commands.length > 0 && drawnBounds(trace)) || whole;
  const [left, top, right, bottom] = drawn.map((edge, side) =>
    side < 2 ? Math.max(whole[side], edge - GAP) : Math.min(whole[side], edge + GAP),
  );
  const scale = Math.min(2, PICTURE / Math.max(1, right - left, bottom - top));
  const [width, height] = [right - left, bottom - top].map((size) => Math.max(1, Math.round(size * scale) || 1));
  return renderPixels(width, height, (canvas) => {
    canvas.scale(scale, scale);
    canvas.translate(-left, -top);
    withRenderer((renderer) => renderer.replay(canvas, trace.drawing));
  });
}
