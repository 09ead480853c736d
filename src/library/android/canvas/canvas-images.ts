import { bitmapOfColors } from '../../../graphics/bitmap/pixel-blocks';
import { Picture } from '../../../graphics/canvas/picture';
import { meshPaint, meshShape, valuesAt } from '../../../graphics/canvas/vertices';
import { arrayIndexOutOfBounds } from '../../../graphics/exceptions';
import { Paint } from '../../../graphics/paint/paint';
import { libraryClass, membersOf, type Declaration } from '../../../interpreter/declare';
import { GRAPHICS } from './host-types';
import { canvasOptions } from './run-links';

const imageMembers = membersOf('Canvas', {
  'void drawBitmap(Bitmap bitmap, float left, float top, Paint? paint)': (canvas, bitmap, left, top, paint) =>
    canvas.drawBitmap(bitmap, left, top, paint),
  'void drawBitmap(Bitmap bitmap, Rect? src, RectF dst, Paint? paint)': (canvas, bitmap, src, dst, paint) =>
    canvas.drawBitmapRect(bitmap, src?.bounds, dst.bounds, paint),
  'void drawBitmap(Bitmap bitmap, Rect? src, Rect dst, Paint? paint)': (canvas, bitmap, src, dst, paint) =>
    canvas.drawBitmapRect(bitmap, src?.bounds, dst.bounds, paint),
  'void drawBitmap(Bitmap bitmap, Matrix matrix, Paint? paint)': (canvas, bitmap, matrix, paint) =>
    canvas.drawBitmapMapped(bitmap, matrix.values, paint),
  'void drawBitmap(int[] colors, int offset, int stride, float x, float y, int width, int height, boolean hasAlpha, Paint? paint)':
    (canvas, colors, offset, stride, x, y, width, height, hasAlpha, paint) => {
      if (width === 0 || height === 0) return;
      const bitmap = bitmapOfColors({ colors, offset, stride }, width, height, hasAlpha ? 'ARGB_8888' : 'RGB_565');
      canvas.drawBitmap(bitmap, x, y, paint);
    },
  'void drawBitmapMesh(Bitmap bitmap, int meshWidth, int meshHeight, float[] verts, int vertOffset, int[]? colors, int colorOffset, Paint? paint)':
    (canvas, bitmap, meshWidth, meshHeight, verts, vertOffset, colors, colorOffset, paint) => {
      if (meshWidth < 0 || meshHeight < 0) throw arrayIndexOutOfBounds();
      if (meshWidth === 0 || meshHeight === 0) return;
      const count = (meshWidth + 1) * (meshHeight + 1);
      const shape = meshShape(bitmap, {
        columns: meshWidth,
        rows: meshHeight,
        coordinates: valuesAt(verts, vertOffset, count * 2),
        colors: colors ? valuesAt(colors, colorOffset, count) : undefined,
      });
      canvas.drawShape(shape, meshPaint(bitmap, (paint ?? new Paint(0)).data()));
    },
  'void drawPicture(Picture picture)': (canvas, picture) => picture.draw(canvas),
  'void drawPicture(Picture picture, RectF dst)': (canvas, picture, dst) => picture.draw(canvas, dst.bounds),
  'void drawPicture(Picture picture, Rect dst)': (canvas, picture, dst) => picture.draw(canvas, dst.bounds),
});

const pictureClass = libraryClass(
  GRAPHICS,
  'Picture',
  { host: Picture, traced: ['new', 'beginRecording', 'endRecording', 'draw'] },
  {
    'new()': () => new Picture(),
    'new(Picture? src)': (src) => src?.copy() ?? new Picture(),
    'Canvas beginRecording(int width, int height)': (picture, width, height, run) =>
      picture.beginRecording(width, height, canvasOptions(run)),
    'void endRecording()': (picture) => picture.endRecording(),
    'void draw(Canvas canvas)': (picture, canvas) => picture.draw(canvas),
    'int getWidth()': (picture) => picture.width,
    'int getHeight()': (picture) => picture.height,
  },
);

export const canvasImageDeclarations: readonly Declaration[] = [imageMembers, pictureClass];
