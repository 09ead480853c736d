/** Trace to pixels: 1,000 mixed draw calls replayed from a Drawing, and the same calls made directly on CanvasKit. */
import { join } from 'node:path';
import type { Canvas as SkiaCanvas, CanvasKit, Font, Paint as SkiaPaint } from 'canvaskit-wasm';
import { Canvas } from '../../src/graphics/canvas/canvas';
import { Path } from '../../src/graphics/geometry/path';
import { Paint } from '../../src/graphics/paint/paint';
import { fontFiles } from '../../src/graphics/text/font-files';
import { provideAssetsFromPackages } from '../../src/node/assets';
import { RasterSurface } from '../../src/render/pixels';
import { Renderer } from '../../src/render/renderer';
import { skia } from '../../src/render/skia';
import type { Drawing } from '../../src/trace/drawing';
import { Verb } from '../../src/trace/geometry';

const [WIDTH, HEIGHT] = [1080, 1920];
const DRAWS = 1000;
const WARM_UP_ROUNDS = 10;
const ROUNDS = 40;
const TEXT_SIZE = 36;
const COLORS = [0xffe5484d, 0xff3f7fe0, 0xff30a46c, 0x80000000];

interface Direct {
  readonly kit: CanvasKit;
  readonly canvas: SkiaCanvas;
  readonly paint: SkiaPaint;
  readonly font: Font;
}

/** One kind of call, at a position, made both ways. */
interface Call {
  record(canvas: Canvas, paint: Paint, x: number, y: number): void;
  direct(direct: Direct, x: number, y: number): void;
}

const CALLS: readonly Call[] = [
  {
    record: (canvas, paint, x, y) => canvas.drawCircle(x, y, 20, paint),
    direct: ({ canvas, paint }, x, y) => canvas.drawCircle(x, y, 20, paint),
  },
  {
    record: (canvas, paint, x, y) => canvas.drawLine(x, y, x + 60, y + 25, paint),
    direct: ({ canvas, paint }, x, y) => canvas.drawLine(x, y, x + 60, y + 25, paint),
  },
  {
    record(canvas, paint, x, y) {
      canvas.save();
      canvas.rotate(30, x, y);
      canvas.drawRect(x, y, x + 50, y + 10, paint);
      canvas.restore();
    },
    direct({ canvas, paint }, x, y) {
      canvas.save();
      canvas.rotate(30, x, y);
      canvas.drawRect4f(x, y, x + 50, y + 10, paint);
      canvas.restore();
    },
  },
  {
    record(canvas, paint, x, y) {
      const path = new Path();
      path.moveTo(x, y);
      path.quadTo(x + 60, y, x + 10, y + 40);
      canvas.drawPath(path, paint);
    },
    direct({ kit, canvas, paint }, x, y) {
      const path = kit.Path.MakeFromCmds([Verb.Move, x, y, Verb.Quad, x + 60, y, x + 10, y + 40]) ?? new kit.Path();
      canvas.drawPath(path, paint);
      path.delete();
    },
  },
  {
    record: (canvas, paint, x, y) => canvas.drawText(`Label ${x}`, x, y, paint),
    direct: ({ canvas, paint, font }, x, y) => canvas.drawText(`Label ${x}`, x, y, paint, font),
  },
];

/** Milliseconds for each round. The two take turns, so that a busy machine slows both. */
export async function measurePixels(): Promise<{ replay: number[]; direct: number[] }> {
  provideAssetsFromPackages(join(__dirname, '..', '..', 'node_modules'));
  const [kit, fonts] = await Promise.all([skia.load(), fontFiles.load()]);
  const drawing = recordAll();
  const surface = new RasterSurface(WIDTH, HEIGHT);
  const renderer = new Renderer();
  const typeface = kit.Typeface.MakeTypefaceFromData(new Uint8Array(fonts.roboto(400, false)).buffer);
  const direct: Direct = {
    kit,
    canvas: surface.canvas,
    paint: new kit.Paint(),
    font: new kit.Font(typeface, TEXT_SIZE),
  };
  direct.paint.setAntiAlias(true);
  direct.paint.setStrokeWidth(3);

  const rounds = Array.from({ length: WARM_UP_ROUNDS + ROUNDS }, () => [
    timed(() => renderer.replay(surface.canvas, drawing)),
    timed(() => drawDirectly(direct)),
  ]).slice(WARM_UP_ROUNDS);

  for (const object of [direct.paint, direct.font, typeface]) object?.delete();
  renderer.dispose();
  surface.dispose();
  return { replay: rounds.map(([replay]) => replay), direct: rounds.map(([, directly]) => directly) };
}

function forEachDraw(draw: (call: Call, color: number, x: number, y: number) => void): void {
  for (let index = 0; index < DRAWS; index++) {
    draw(CALLS[index % CALLS.length], COLORS[index % COLORS.length], (index * 37) % WIDTH, (index * 91) % HEIGHT);
  }
}

function recordAll(): Drawing {
  const canvas = Canvas.recording(WIDTH, HEIGHT);
  const paint = new Paint();
  paint.strokeWidth = 3;
  paint.textSize = TEXT_SIZE;
  forEachDraw((call, color, x, y) => {
    paint.color = color;
    call.record(canvas, paint, x, y);
  });
  return canvas.drawing();
}

function drawDirectly(direct: Direct): void {
  forEachDraw((call, color, x, y) => {
    direct.paint.setColorInt(color);
    call.direct(direct, x, y);
  });
}

function timed(action: () => void): number {
  const start = performance.now();
  action();
  return performance.now() - start;
}
