import { Canvas } from '../../../graphics/canvas/canvas';
import { PaintFlagsDrawFilter } from '../../../graphics/canvas/draw-filter';
import { illegalArgument } from '../../../graphics/exceptions';
import { EMPTY_BOUNDS } from '../../../graphics/geometry/bounds';
import { Matrix } from '../../../graphics/geometry/matrix';
import { IDENTITY } from '../../../graphics/geometry/matrix-algebra';
import { Rect } from '../../../graphics/geometry/rect';
import { type Declaration, libraryClass, libraryEnum, membersOf } from '../../../interpreter/declare';
import { GRAPHICS } from './host-types';
import { canvasOptions } from './run-links';

const ALL_SAVE_FLAG = 0x1f;
const FIRST_API_WITHOUT_SAVE_FLAGS = 28;
/** What a software canvas answers. A hardware one answers with its GPU's limit. */
const MAXIMUM_BITMAP_SIZE = 32766;

function withLayerFlags(canvas: Canvas, saveFlags: number): Canvas {
  if (saveFlags === ALL_SAVE_FLAG || canvas.options.apiLevel < FIRST_API_WITHOUT_SAVE_FLAGS) return canvas;
  throw illegalArgument('Invalid Layer Save Flag - only ALL_SAVE_FLAGS is allowed');
}

const canvasClass = libraryClass(
  GRAPHICS,
  'Canvas',
  { host: Canvas, traced: true },
  {
    'new()': (run) => Canvas.onBitmap(null, canvasOptions(run)),
    'new(Bitmap bitmap)': (bitmap, run) => Canvas.onBitmap(bitmap, canvasOptions(run)),
    'void setBitmap(Bitmap? bitmap)': (canvas, bitmap) => canvas.setBitmap(bitmap),

    'int save()': (canvas) => canvas.save(),
    'int save(int saveFlags)': (canvas, saveFlags, run) => {
      const MATRIX_AND_CLIP = 0x3;
      if ((saveFlags & MATRIX_AND_CLIP) !== MATRIX_AND_CLIP) {
        run.reached(
          run.unknown('Saving only the matrix or only the clip is not supported, so both are saved'),
          'graphics',
        );
      }
      return canvas.save();
    },
    'int saveLayer(RectF? bounds, Paint? paint, int saveFlags = 31)': (canvas, bounds, paint, saveFlags) =>
      withLayerFlags(canvas, saveFlags).saveLayer(bounds?.bounds, paint),
    'int saveLayer(float left, float top, float right, float bottom, Paint? paint, int saveFlags = 31)': (
      canvas,
      left,
      top,
      right,
      bottom,
      paint,
      saveFlags,
    ) => withLayerFlags(canvas, saveFlags).saveLayer([left, top, right, bottom], paint),
    'int saveLayerAlpha(RectF? bounds, int alpha, int saveFlags = 31)': (canvas, bounds, alpha, saveFlags) =>
      withLayerFlags(canvas, saveFlags).saveLayerAlpha(bounds?.bounds, alpha),
    'int saveLayerAlpha(float left, float top, float right, float bottom, int alpha, int saveFlags = 31)': (
      canvas,
      left,
      top,
      right,
      bottom,
      alpha,
      saveFlags,
    ) => withLayerFlags(canvas, saveFlags).saveLayerAlpha([left, top, right, bottom], alpha),
    'void restore()': (canvas) => canvas.restore(),
    'void restoreToCount(int saveCount)': (canvas, saveCount) => canvas.restoreToCount(saveCount),
    'int getSaveCount()': (canvas) => canvas.getSaveCount(),

    'void translate(float dx, float dy)': (canvas, dx, dy) => canvas.translate(dx, dy),
    'void scale(float sx, float sy)': (canvas, sx, sy) => canvas.scale(sx, sy),
    'void scale(float sx, float sy, float px, float py)': (canvas, sx, sy, px, py) => canvas.scale(sx, sy, px, py),
    'void rotate(float degrees)': (canvas, degrees) => canvas.rotate(degrees),
    'void rotate(float degrees, float px, float py)': (canvas, degrees, px, py) => canvas.rotate(degrees, px, py),
    'void skew(float sx, float sy)': (canvas, sx, sy) => canvas.skew(sx, sy),
    'void concat(Matrix? matrix)': (canvas, matrix) => canvas.concat(matrix),
    'void setMatrix(Matrix? matrix)': (canvas, matrix) => canvas.setMatrixValues(matrix?.values ?? IDENTITY),
    'void getMatrix(Matrix ctm)': (canvas, ctm) => ctm.setValues(canvas.state.matrix),
    'Matrix getMatrix()': (canvas) => new Matrix(canvas.state.matrix),

    'boolean clipRect(RectF rect)': (canvas, rect) => canvas.clipRect(...rect.bounds),
    'boolean clipRect(Rect rect)': (canvas, rect) => canvas.clipRect(...rect.bounds),
    'boolean clipRect(RectF rect, Region.Op op)': (canvas, rect, op) => canvas.clipRect(...rect.bounds, op),
    'boolean clipRect(Rect rect, Region.Op op)': (canvas, rect, op) => canvas.clipRect(...rect.bounds, op),
    'boolean clipRect(float left, float top, float right, float bottom)': (canvas, left, top, right, bottom) =>
      canvas.clipRect(left, top, right, bottom),
    'boolean clipRect(float left, float top, float right, float bottom, Region.Op op)': (
      canvas,
      left,
      top,
      right,
      bottom,
      op,
    ) => canvas.clipRect(left, top, right, bottom, op),
    'boolean clipOutRect(RectF rect)': (canvas, rect) => canvas.clipRect(...rect.bounds, 'DIFFERENCE'),
    'boolean clipOutRect(Rect rect)': (canvas, rect) => canvas.clipRect(...rect.bounds, 'DIFFERENCE'),
    'boolean clipOutRect(float left, float top, float right, float bottom)': (canvas, left, top, right, bottom) =>
      canvas.clipRect(left, top, right, bottom, 'DIFFERENCE'),
    'boolean clipPath(Path path)': (canvas, path) => canvas.clipPath(path),
    'boolean clipPath(Path path, Region.Op op)': (canvas, path, op) => canvas.clipPath(path, op),
    'boolean clipOutPath(Path path)': (canvas, path) => canvas.clipPath(path, 'DIFFERENCE'),
    'boolean clipRegion(Region region)': (canvas, region) => canvas.clipRegion(region),
    'boolean clipRegion(Region region, Region.Op op)': (canvas, region, op) => canvas.clipRegion(region, op),
    'Rect getClipBounds()': (canvas) => new Rect(...(canvas.localClipBounds() ?? EMPTY_BOUNDS)),
    'boolean getClipBounds(Rect bounds)': (canvas, bounds) => {
      const found = canvas.localClipBounds();
      bounds.set(found ?? EMPTY_BOUNDS);
      return found !== undefined;
    },
    'boolean quickReject(RectF rect, Canvas.EdgeType type = _)': (canvas, rect) => canvas.quickReject(rect.bounds),
    'boolean quickReject(Path path, Canvas.EdgeType type = _)': (canvas, path) => canvas.quickReject(path.bounds()),
    'boolean quickReject(float left, float top, float right, float bottom, Canvas.EdgeType type = _)': (
      canvas,
      left,
      top,
      right,
      bottom,
    ) => canvas.quickReject([left, top, right, bottom]),
  },
);

/** These say nothing about the picture, so they are not steps. */
const canvasProperties = membersOf(
  'Canvas',
  {
    'static int ALL_SAVE_FLAG': ALL_SAVE_FLAG,
    'static int MATRIX_SAVE_FLAG': 0x01,
    'static int CLIP_SAVE_FLAG': 0x02,
    'static int HAS_ALPHA_LAYER_SAVE_FLAG': 0x04,
    'static int FULL_COLOR_LAYER_SAVE_FLAG': 0x08,
    'static int CLIP_TO_LAYER_SAVE_FLAG': 0x10,
    'int getWidth()': (canvas) => canvas.state.width,
    'int getHeight()': (canvas) => canvas.state.height,
    'int getDensity()': (canvas) => canvas.density,
    'void setDensity(int density)': (canvas, density) => {
      canvas.density = density;
      if (canvas.bitmap) canvas.bitmap.density = density;
    },
    'boolean isHardwareAccelerated()': (canvas) => !canvas.state.offscreen,
    'boolean isOpaque()': (canvas) => canvas.bitmap?.hasAlpha === false,
    'int getMaximumBitmapWidth()': () => MAXIMUM_BITMAP_SIZE,
    'int getMaximumBitmapHeight()': () => MAXIMUM_BITMAP_SIZE,
    'DrawFilter? getDrawFilter()': (canvas) => canvas.drawFilter,
    'void setDrawFilter(DrawFilter? filter)': (canvas, filter) => (canvas.drawFilter = filter),
  },
  { traced: false, pure: ['getWidth', 'getHeight'] },
);

export const canvasStateDeclarations: readonly Declaration[] = [
  canvasClass,
  canvasProperties,
  membersOf('Camera', {
    'void applyToCanvas(Canvas canvas)': (camera, canvas) => canvas.concat(new Matrix(camera.matrix())),
  }),
  libraryEnum(GRAPHICS, 'Canvas.EdgeType', ['BW', 'AA']),
  libraryClass(GRAPHICS, 'DrawFilter', {}, {}),
  libraryClass(
    GRAPHICS,
    'PaintFlagsDrawFilter',
    { host: PaintFlagsDrawFilter, extends: 'DrawFilter' },
    {
      'new(int clearBits, int setBits)': (clearBits, setBits) => new PaintFlagsDrawFilter(clearBits, setBits),
    },
  ),
];
