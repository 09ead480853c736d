import { roundOut } from '../../render/transform';
import type { CanvasState, Clip, DrawCommand, PaintData, PathShape, RectShape } from '../../trace/drawing';
import type { Bounds, MatrixValues } from '../../trace/geometry';
import { withAlpha } from '../color/color-int';
import { illegalArgument, illegalState } from '../exceptions';
import { intersectBounds, isFiniteBounds, sortBounds } from '../geometry/bounds';
import { f32, toInt } from '../geometry/float32';
import type { Matrix } from '../geometry/matrix';
import { IDENTITY, invert, isIdentity } from '../geometry/matrix-algebra';
import { rotation, skewing, translation } from '../geometry/matrix-elements';
import type { Path } from '../geometry/path';
import { mapRect } from '../geometry/rect-mapping';
import { Region } from '../geometry/region';
import type { RegionOp } from '../geometry/region-ops';
import { Paint } from '../paint/paint';
import type { Remark } from '../remark';
import { narrowedArea, pixelsOfClips, pixelsOfShape, roundNearest } from './clip-area';

/** What a canvas needs from the run that draws on it. */
export interface CanvasOptions {
  readonly apiLevel: number;
  report(remark: Remark): void;
  /** Checks the time limit. */
  tick(): void;
}

/** From here on a clip can only shrink. */
const FIRST_API_WITHOUT_EXPANDING_CLIPS = 26;
/** From here on, asking for more throws. */
const FIRST_API_THAT_REJECTS_THEM = 28;

/** The matrix, the clip and the save stack of a canvas. None of it needs Skia. */
export abstract class CanvasStack {
  private current: CanvasState;
  private area = new Region();
  /** One for each entry of the save stack. */
  private savedAreas: Region[] = [];

  constructor(
    width: number,
    height: number,
    offscreen: boolean,
    readonly options: CanvasOptions,
  ) {
    this.current = this.initialState(width, height, offscreen);
  }

  get state(): CanvasState {
    return this.current;
  }

  getSaveCount(): number {
    return this.current.saveCount;
  }

  /** Gives the count before the push. */
  save(): number {
    return this.push(false);
  }

  saveLayer(bounds: Bounds | undefined, paint: Paint | null): number {
    return this.beginLayer(bounds, paint?.data());
  }

  saveLayerAlpha(bounds: Bounds | undefined, alpha: number): number {
    return this.beginLayer(bounds, { ...new Paint().data(), color: withAlpha(0, Math.max(0, Math.min(alpha, 255))) });
  }

  restore(): void {
    const { saved } = this.current;
    const area = this.savedAreas.pop();
    if (!saved || !area) throw illegalState('Underflow in restore - more restores than saves');
    this.current = saved.state;
    this.area = area;
    if (saved.isLayer) this.record({ kind: 'endLayer', state: saved.state });
  }

  restoreToCount(saveCount: number): void {
    if (saveCount < 1) throw illegalArgument('Underflow in restoreToCount - more restores than saves');
    while (this.current.saveCount > saveCount) this.restore();
  }

  translate(dx: number, dy: number): void {
    if (dx !== 0 || dy !== 0) this.multiplyBy(translation(dx, dy));
  }

  scale(sx: number, sy: number, px = 0, py = 0): void {
    if (sx === 1 && sy === 1) return;
    this.translate(px, py);
    const scales = [sx, sy, 1];
    this.setMatrixValues(this.current.matrix.map((value, index) => f32(value * scales[index % 3])));
    this.translate(-px, -py);
  }

  rotate(degrees: number, px = 0, py = 0): void {
    if (degrees === 0) return;
    this.translate(px, py);
    this.multiplyBy(rotation(degrees));
    this.translate(-px, -py);
  }

  skew(sx: number, sy: number): void {
    if (sx !== 0 || sy !== 0) this.multiplyBy(skewing(sx, sy));
  }

  concat(matrix: Matrix | null): void {
    if (matrix && !isIdentity(matrix.values)) this.multiplyBy(matrix.values);
  }

  setMatrixValues(matrix: MatrixValues): void {
    this.current = { ...this.current, matrix };
  }

  /** Like every clip call, it tells whether anything can still be drawn. */
  clipRect(left: number, top: number, right: number, bottom: number, op: RegionOp = 'INTERSECT'): boolean {
    const bounds = sortBounds([left, top, right, bottom]);
    this.checkClipOp(op);
    return isFiniteBounds(bounds)
      ? this.clipTo({ kind: 'rect', bounds }, this.current.matrix, op, false)
      : this.canDraw();
  }

  clipPath(path: Path, op: RegionOp = 'INTERSECT'): boolean {
    this.checkClipOp(op);
    return this.clipTo({ kind: 'path', path: path.data }, this.current.matrix, op, true);
  }

  /** A region is in device pixels, whatever the matrix. On a current device this does nothing. */
  clipRegion(region: Region, op: RegionOp = 'INTERSECT'): boolean {
    if (this.options.apiLevel >= FIRST_API_WITHOUT_EXPANDING_CLIPS) return false;
    return this.clipTo({ kind: 'path', path: region.boundaryPath() }, IDENTITY, op, false);
  }

  /** In local coordinates; undefined for an empty clip or a matrix that cannot be inverted. */
  localClipBounds(): Bounds | undefined {
    const inverse = invert(this.current.matrix);
    if (!inverse || !this.canDraw()) return undefined;
    const [left, top, right, bottom] = roundNearest(mapRect(inverse, this.area.bounds)).map(toInt);
    return [left, top, right, bottom];
  }

  /** The clip counts as a pixel larger all round, to allow for anti-aliasing. */
  quickReject(bounds: Bounds): boolean {
    const mapped = mapRect(this.current.matrix, bounds);
    const [left, top, right, bottom] = this.area.bounds;
    const reach: Bounds = [left - 1, top - 1, right + 1, bottom + 1];
    return !this.canDraw() || !isFiniteBounds(mapped) || intersectBounds(mapped, reach) === undefined;
  }

  protected abstract record(command: DrawCommand): void;

  /** Forgets the matrix, the clip and all saves. */
  protected startOver(width: number, height: number): void {
    this.current = this.initialState(width, height, this.current.offscreen);
  }

  private initialState(width: number, height: number, offscreen: boolean): CanvasState {
    this.area = new Region([0, 0, width, height]);
    this.savedAreas = [];
    return { width, height, offscreen, matrix: IDENTITY, clipBounds: this.area.bounds, saveCount: 1 };
  }

  private canDraw(): boolean {
    return !this.area.isEmpty();
  }

  private push(isLayer: boolean): number {
    const state = this.current;
    this.savedAreas.push(this.area);
    this.current = { ...state, saveCount: state.saveCount + 1, saved: { state, isLayer } };
    return state.saveCount;
  }

  /** The layer's bounds restrict the clip. */
  private beginLayer(givenBounds: Bounds | undefined, paint: PaintData | undefined): number {
    const state = this.current;
    const bounds = givenBounds && isFiniteBounds(givenBounds) ? sortBounds(givenBounds) : undefined;
    this.record({ kind: 'beginLayer', bounds, paint, state });
    const saveCount = this.push(true);
    if (bounds)
      this.clipTo({ kind: 'rect', bounds: roundOut(mapRect(state.matrix, bounds)) }, IDENTITY, 'INTERSECT', false);
    return saveCount;
  }

  /** A canvas's matrix is 4×4 in Skia, and sums its products from the right, so it rounds unlike a Matrix. */
  private multiplyBy(right: MatrixValues): void {
    const left = this.current.matrix;
    const entry = (row: number, column: number): number => {
      const term = (index: number): number => f32(left[row + index] * right[column + 3 * index]);
      // The 4×4's unused row and column add a zero, which turns -0 into 0.
      return f32(term(0) + f32(term(1) + (0 + term(2))));
    };
    this.setMatrixValues(left.map((_, index) => entry(index - (index % 3), index % 3)));
  }

  private checkClipOp(op: RegionOp): void {
    if (op === 'INTERSECT' || op === 'DIFFERENCE' || this.options.apiLevel < FIRST_API_THAT_REJECTS_THEM) return;
    throw illegalArgument('Invalid Region.Op - only INTERSECT and DIFFERENCE are allowed');
  }

  private clipTo(shape: RectShape | PathShape, matrix: MatrixValues, op: RegionOp, antiAlias: boolean): boolean {
    const { clip: earlier, width, height } = this.current;
    if (op === 'INTERSECT' || op === 'DIFFERENCE') {
      const clip: Clip = { shape, matrix, op, antiAlias, earlier };
      return this.setClip(clip, narrowedArea(this.area, clip));
    }
    if (op !== 'REPLACE' && this.options.apiLevel >= FIRST_API_WITHOUT_EXPANDING_CLIPS) return this.canDraw();
    // An op that can enlarge the clip is worked out on pixels, and the result stands for the whole chain.
    const [whole, tick] = [new Region([0, 0, width, height]), (): void => this.options.tick()];
    const area = new Region();
    area.op(pixelsOfClips(earlier, whole, tick), pixelsOfShape({ shape, matrix }, whole, tick), op);
    const outline: PathShape = { kind: 'path', path: area.boundaryPath() };
    return this.setClip({ shape: outline, matrix: IDENTITY, op: 'INTERSECT', antiAlias: false }, area);
  }

  private setClip(clip: Clip, area: Region): boolean {
    this.area = area;
    this.current = { ...this.current, clip, clipBounds: area.bounds };
    return this.canDraw();
  }
}
