import { JvmException } from '../../jvm/exception';
import { LimitExceeded, LIMITS } from '../../jvm/limits';
import { pathOf } from '../../render/path-commands';
import type {
  BeginLayerCommand,
  BlendMode,
  DrawCommand,
  Drawing,
  PaintData,
  Shape,
  TextShape,
} from '../../trace/drawing';
import type { Bounds, MatrixValues, PathData } from '../../trace/geometry';
import type { Snapshot, Snapshotable } from '../../trace/snapshot';
import type { Bitmap } from '../bitmap/bitmap';
import { illegalState } from '../exceptions';
import { isEmptyBounds, sizeOf, sortBounds } from '../geometry/bounds';
import { f32 } from '../geometry/float32';
import type { Path } from '../geometry/path';
import { Paint } from '../paint/paint';
import { keptIfSame } from '../paint/sharing';
import { asWholeLine, layoutText, type TextLayout } from '../text/text-layout';
import { glyphPaint, textOnLine, textOnPath } from '../text/text-shapes';
import { CanvasStack, type CanvasOptions } from './canvas-stack';
import type { PaintFlagsDrawFilter } from './draw-filter';
import { EffectBudget } from './effect-budget';

/** For drawing that the engine does on its own account, where there is no user to report to. */
const INTERNAL: CanvasOptions = { apiLevel: 35, report: () => undefined, tick: () => undefined };

/** What stands in for a null paint. */
const PLAIN_PAINT: PaintData = new Paint(0).data();

/** It records commands, for itself or into a Bitmap. Nothing is rasterised here. */
export class Canvas extends CanvasStack implements Snapshotable {
  /** In dots an inch. With 0, as on a View's hardware canvas, no bitmap is scaled for its density. */
  density = 0;
  drawFilter: PaintFlagsDrawFilter | null = null;
  private target: Bitmap | null = null;
  /** With a bitmap, only what is inside a layer that has yet to be restored. */
  private commands: DrawCommand[] = [];
  /** How many pixels each open layer takes together with those beneath it. */
  private layerPixels: number[] = [];
  private readonly effectBudget = new EffectBudget();
  private latestSnapshot?: Snapshot;

  /** The canvas of a target. */
  static recording(width: number, height: number, options: CanvasOptions = INTERNAL): Canvas {
    return new Canvas(width, height, false, options);
  }

  static onBitmap(bitmap: Bitmap | null, options: CanvasOptions = INTERNAL): Canvas {
    if (bitmap && !bitmap.isMutable) throw illegalState('Immutable bitmap passed to Canvas constructor');
    const canvas = new Canvas(0, 0, true, options);
    canvas.setBitmap(bitmap);
    return canvas;
  }

  get bitmap(): Bitmap | null {
    return this.target;
  }

  get commandCount(): number {
    return this.commands.length;
  }

  drawing(): Drawing {
    return { width: this.state.width, height: this.state.height, commands: [...this.commands] };
  }

  setBitmap(bitmap: Bitmap | null): void {
    if (!this.state.offscreen)
      throw new JvmException('RuntimeException', "Can't set a bitmap device on a HW accelerated canvas");
    if (bitmap && !bitmap.isMutable) throw illegalState();
    bitmap?.checkDrawable();
    this.target = bitmap;
    this.density = bitmap?.density ?? 0;
    this.commands = [];
    this.layerPixels = [];
    this.startOver(bitmap?.width ?? 0, bitmap?.height ?? 0);
  }

  drawColor(color: number, blendMode: BlendMode = 'SRC_OVER'): void {
    this.drawShape({ kind: 'everything' }, { ...PLAIN_PAINT, color, blendMode });
  }

  drawPaint(paint: Paint): void {
    this.drawShape({ kind: 'everything' }, paint.data());
  }

  /** x, y, x, y… */
  drawPoints(coordinates: readonly number[], paint: Paint): void {
    this.drawStrokes('points', coordinates.slice(0, coordinates.length & ~1), paint);
  }

  drawLine(startX: number, startY: number, stopX: number, stopY: number, paint: Paint): void {
    this.drawStrokes('lines', [startX, startY, stopX, stopY], paint);
  }

  /** Four numbers to a line. */
  drawLines(coordinates: readonly number[], paint: Paint): void {
    this.drawStrokes('lines', coordinates.slice(0, coordinates.length & ~3), paint);
  }

  drawRect(left: number, top: number, right: number, bottom: number, paint: Paint): void {
    this.drawShape({ kind: 'rect', bounds: sortBounds([left, top, right, bottom]) }, paint.data());
  }

  drawOval(left: number, top: number, right: number, bottom: number, paint: Paint): void {
    this.drawShape({ kind: 'oval', bounds: sortBounds([left, top, right, bottom]) }, paint.data());
  }

  drawCircle(cx: number, cy: number, radius: number, paint: Paint): void {
    if (radius <= 0) return;
    this.drawOval(f32(cx - radius), f32(cy - radius), f32(cx + radius), f32(cy + radius), paint);
  }

  drawRoundRect(left: number, top: number, right: number, bottom: number, rx: number, ry: number, paint: Paint): void {
    if (!(rx > 0 && ry > 0)) return this.drawRect(left, top, right, bottom, paint);
    this.drawShape({ kind: 'roundRect', bounds: sortBounds([left, top, right, bottom]), rx, ry }, paint.data());
  }

  /** A sweep of a whole turn or more is an oval. Otherwise the edges are not sorted, so an inverted oval is nothing. */
  drawArc(
    left: number,
    top: number,
    right: number,
    bottom: number,
    startAngle: number,
    sweepAngle: number,
    useCenter: boolean,
    paint: Paint,
  ): void {
    if (Math.abs(sweepAngle) >= 360) return this.drawOval(left, top, right, bottom, paint);
    const bounds: Bounds = [left, top, right, bottom];
    if (isEmptyBounds(bounds) || sweepAngle === 0 || !Number.isFinite(startAngle + sweepAngle)) return;
    this.drawShape({ kind: 'arc', bounds, startAngle, sweepAngle, useCenter }, paint.data());
  }

  drawPath(path: Path, paint: Paint): void {
    this.drawShape({ kind: 'path', path: path.data }, paint.data());
  }

  /** What lies inside `outer` and outside `inner`. */
  drawRing(outer: PathData, inner: PathData, paint: Paint): void {
    const commands = [outer, inner].flatMap((path) => path.commands.slice(0, path.length));
    this.drawShape({ kind: 'path', path: pathOf(commands, 'EVEN_ODD') }, paint.data());
  }

  /** Only this form scales for density, and then it filters whatever the paint says. */
  drawBitmap(bitmap: Bitmap, left: number, top: number, paint: Paint | null): void {
    const scale = this.density !== 0 && bitmap.density !== 0 ? this.density / bitmap.density : 1;
    const destination: Bounds = [left, top, f32(left + bitmap.width * scale), f32(top + bitmap.height * scale)];
    const data = paint?.data() ?? PLAIN_PAINT;
    this.drawImage(bitmap, undefined, destination, scale === 1 ? data : { ...data, filterBitmap: true });
  }

  drawBitmapRect(bitmap: Bitmap, source: Bounds | undefined, destination: Bounds, paint: Paint | null): void {
    this.drawImage(bitmap, source, destination, paint?.data() ?? PLAIN_PAINT);
  }

  drawBitmapMapped(bitmap: Bitmap, matrix: MatrixValues, paint: Paint | null): void {
    this.drawImage(bitmap, undefined, [0, 0, bitmap.width, bitmap.height], paint?.data() ?? PLAIN_PAINT, matrix);
  }

  drawText(text: string, x: number, y: number, paint: Paint): void {
    this.drawLayout(asWholeLine(layoutText(text, paint), paint), x, y, paint);
  }

  drawLayout(layout: TextLayout, x: number, y: number, paint: Paint): void {
    this.drawGlyphs(layout, textOnLine(layout, x, y, paint), paint);
  }

  drawTextOnPath(text: string, path: Path, along: number, across: number, paint: Paint): void {
    const layout = asWholeLine(layoutText(text, paint), paint);
    this.drawGlyphs(layout, textOnPath(layout, path.data, [along, across], paint), paint);
  }

  drawShape(shape: Shape, given: PaintData = PLAIN_PAINT): void {
    let paint = this.drawFilter?.apply(given) ?? given;
    const refusal = paint.pathEffect && this.effectBudget.refusal(shape, paint.pathEffect);
    if (refusal) {
      this.options.report(refusal);
      paint = { ...paint, pathEffect: undefined };
    }
    this.record({ kind: 'draw', shape, paint, state: this.state });
  }

  snapshot(): Snapshot {
    const next: Snapshot = { kind: 'canvas', state: this.state, image: this.target?.image() };
    return (this.latestSnapshot = keptIfSame(this.latestSnapshot, next));
  }

  /** A bitmap gets the commands of a layer only once that is restored, which is when a device would touch its pixels. */
  protected record(command: DrawCommand): void {
    if (command.kind === 'beginLayer') this.reserveLayer(command);
    if (command.kind === 'endLayer') this.layerPixels.pop();
    this.commands.push(command);
    if (!this.target || this.layerPixels.length > 0) return;
    this.target.append(this.commands);
    this.commands = [];
  }

  /** Each open layer is a bitmap to Skia, so together they are held to the limit of one. */
  private reserveLayer({ state: { clipBounds } }: BeginLayerCommand): void {
    const [width, height] = sizeOf(clipBounds);
    const total = (this.layerPixels.at(-1) ?? 0) + width * height;
    if (total > LIMITS.bitmapPixels) {
      const [count, allowed] = [this.layerPixels.length + 1, LIMITS.bitmapPixels].map((n) => n.toLocaleString('en-US'));
      const message = `${count} layers open at once are past the limit of ${allowed} pixels. Restore each layer when it is done.`;
      throw new LimitExceeded('size-limit', message);
    }
    this.layerPixels.push(total);
  }

  private drawStrokes(kind: 'points' | 'lines', coordinates: readonly number[], paint: Paint): void {
    if (coordinates.length > 0) this.drawShape({ kind, coordinates }, paint.data());
  }

  private drawImage(
    bitmap: Bitmap,
    part: Bounds | undefined,
    destination: Bounds,
    paint: PaintData,
    matrix?: MatrixValues,
  ): void {
    bitmap.checkDrawable();
    const source = part ?? [0, 0, bitmap.width, bitmap.height];
    if (isEmptyBounds(source) || isEmptyBounds(destination)) return;
    this.drawShape({ kind: 'image', image: bitmap.image(), source, destination, matrix }, paint);
  }

  private drawGlyphs({ text, remarks }: TextLayout, shape: TextShape, paint: Paint): void {
    for (const remark of remarks) this.options.report(remark);
    if (text !== '') this.drawShape(shape, glyphPaint(paint));
  }
}
