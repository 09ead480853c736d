/** One small drawing for each feature of the engine. */
import { alphaOfBitmap } from '../../src/graphics/bitmap/derive';
import { samplePicture } from '../../src/graphics/bitmap/sample-picture';
import type { Canvas } from '../../src/graphics/canvas/canvas';
import { Picture } from '../../src/graphics/canvas/picture';
import { meshPaint, meshShape } from '../../src/graphics/canvas/vertices';
import { ColorMatrix } from '../../src/graphics/color/color-matrix';
import { Matrix } from '../../src/graphics/geometry/matrix';
import { Path } from '../../src/graphics/geometry/path';
import { ColorMatrixColorFilter, PorterDuffColorFilter } from '../../src/graphics/paint/color-filter';
import { BlurMaskFilter } from '../../src/graphics/paint/mask-filter';
import { PaintFlag } from '../../src/graphics/paint/paint';
import * as effects from '../../src/graphics/paint/path-effect';
import * as shaders from '../../src/graphics/paint/shader';
import { StaticLayout, StaticLayoutSettings } from '../../src/graphics/text/static-layout';
import { Typeface } from '../../src/graphics/text/typeface';
import type { BlendMode } from '../../src/trace/drawing';
import { BLUE, GREEN, paint, polygon, RED, stroke } from './pictures';

export const SCENE_SIZE = 160;

const zigzag = () => polygon([15, 130, 50, 30, 85, 120, 115, 40, 145, 130], false);
const photo = () => samplePicture('Sample', 120, 90);

function circle(x: number, y: number, radius: number) {
  const path = new Path();
  path.addCircle(x, y, radius, 'CW');
  return path;
}

function withEffect(pathEffect: effects.PathEffect) {
  return (canvas: Canvas) => canvas.drawPath(zigzag(), stroke(3, { pathEffect }));
}

function shaded(shader: () => shaders.Shader) {
  return (canvas: Canvas) => canvas.drawRoundRect(10, 10, 150, 150, 20, 20, paint({ shader: shader() }));
}

function blended(blendMode: BlendMode) {
  return (canvas: Canvas) => {
    canvas.drawRect(0, 120, 160, 160, paint({ color: GREEN }));
    canvas.saveLayer(undefined, null);
    canvas.drawCircle(60, 60, 50, paint({ color: 0xfff0b030 }));
    canvas.drawRect(60, 60, 150, 150, paint({ color: 0xc02060f0, blendMode }));
    canvas.restore();
    canvas.drawCircle(140, 20, 10, paint());
  };
}

export const SCENES: Record<string, (canvas: Canvas) => void> = {
  shapes(canvas) {
    canvas.drawColor(0xfff4f0e0);
    canvas.drawRect(10, 10, 70, 50, paint());
    canvas.drawOval(80, 10, 150, 50, stroke(6));
    canvas.drawRoundRect(
      10,
      60,
      70,
      90,
      50,
      50,
      paint({ color: 0x8000a000, style: 'FILL_AND_STROKE', strokeWidth: 6 }),
    );
    canvas.drawArc(80, 60, 150, 130, -30, 250, true, paint({ color: BLUE }));
    canvas.drawArc(10, 100, 60, 150, 90, -200, false, stroke(8, { strokeCap: 'ROUND' }));
    canvas.drawPoints([80, 145, 100, 145], paint({ strokeWidth: 10 }));
    canvas.drawLine(115, 140, 150, 150, paint({ strokeWidth: 4 }));
  },
  clips(canvas) {
    canvas.rotate(15, 80, 80);
    canvas.clipPath(circle(80, 80, 70));
    canvas.clipRect(60, 60, 100, 100, 'DIFFERENCE');
    canvas.drawColor(BLUE);
  },
  inverseFill: (canvas) => canvas.drawPath(Object.assign(circle(80, 80, 50), { fillType: 'INVERSE_WINDING' }), paint()),
  text(canvas) {
    canvas.drawText('AVAWAY fi', 8, 30, paint({ textSize: 28 }));
    canvas.drawText('Bold', 152, 65, paint({ textSize: 28, typeface: Typeface.DEFAULT_BOLD, textAlign: 'RIGHT' }));
    const flags =
      PaintFlag.ANTI_ALIAS | PaintFlag.UNDERLINE_TEXT | PaintFlag.STRIKE_THRU_TEXT | PaintFlag.FAKE_BOLD_TEXT;
    canvas.drawText('marked', 8, 100, paint({ textSize: 28, flags, textSkewX: -0.25 }));
    canvas.drawText('你好 שלום', 8, 140, paint({ textSize: 28, color: BLUE }));
  },
  textOnPath: (canvas) =>
    canvas.drawTextOnPath('Round and round it goes', circle(80, 80, 50), 0, 0, paint({ textSize: 24 })),
  paragraph(canvas) {
    const settings = new StaticLayoutSettings(
      'A few words that wrap, and then stop short of the end',
      paint({ textSize: 24 }),
      160,
    );
    new StaticLayout({ ...settings, alignment: 'ALIGN_CENTER', maxLines: 3, ellipsize: 'END' }).draw(canvas);
  },
  dash: withEffect(new effects.DashPathEffect([12, 6], 3)),
  corner: withEffect(new effects.CornerPathEffect(25)),
  discrete: withEffect(new effects.DiscretePathEffect(8, 4)),
  stamp: withEffect(new effects.PathDashPathEffect(polygon([0, -5, 10, 0, 0, 5]).data, 14, 0, 'ROTATE')),
  composedEffect: withEffect(
    new effects.ComposePathEffect(new effects.DashPathEffect([12, 6], 0), new effects.CornerPathEffect(25)),
  ),
  linear: shaded(() => new shaders.LinearGradient(20, 20, 70, 70, [RED, 0x000000ff], null, 'MIRROR')),
  radial: shaded(() => new shaders.RadialGradient(80, 80, 70, [RED, GREEN, BLUE], [0, 0.3, 1], 'CLAMP')),
  sweep: shaded(() => new shaders.SweepGradient(80, 80, [RED, GREEN, BLUE], null)),
  tiled: shaded(() =>
    Object.assign(new shaders.BitmapShader(photo(), 'REPEAT', 'REPEAT'), {
      localMatrix: [0.5, 0, 0, 0, 0.5, 0, 0, 0, 1],
    }),
  ),
  bitmaps(canvas) {
    canvas.drawBitmap(photo(), 5, 5, null);
    const grey = new ColorMatrix();
    grey.setSaturation(0);
    canvas.drawBitmapRect(
      photo(),
      [0, 0, 60, 60],
      [80, 80, 155, 155],
      paint({ colorFilter: new ColorMatrixColorFilter(grey.values) }),
    );
    canvas.drawBitmapRect(
      photo(),
      undefined,
      [5, 100, 75, 155],
      paint({ colorFilter: new PorterDuffColorFilter(RED, 'MULTIPLY') }),
    );
  },
  shadow(canvas) {
    const shadowed = paint({ color: 0xffffffff });
    shadowed.setShadowLayer(10, 6, 8, 0xa0000000);
    canvas.drawRoundRect(20, 20, 90, 90, 10, 10, shadowed);
    canvas.drawCircle(120, 120, 22, paint({ maskFilter: new BlurMaskFilter(8, 'NORMAL') }));
  },
  glow(canvas) {
    const { bitmap } = alphaOfBitmap(photo(), null);
    canvas.drawBitmap(bitmap, 20, 35, paint({ color: BLUE, maskFilter: new BlurMaskFilter(10, 'OUTER') }));
  },
  perspective(canvas) {
    canvas.concat(new Matrix([1, 0, 10, 0, 1, 30, 0.003, 0, 1]));
    canvas.drawBitmapRect(photo(), undefined, [0, 0, 200, 120], null);
  },
  mesh(canvas) {
    const bitmap = photo();
    const coordinates = [10, 10, 80, 40, 150, 10, 10, 120, 80, 150, 150, 120];
    canvas.drawShape(meshShape(bitmap, { columns: 2, rows: 1, coordinates }), meshPaint(bitmap, paint().data()));
  },
  picture(canvas) {
    const picture = new Picture();
    SCENES.shapes(picture.beginRecording(SCENE_SIZE, SCENE_SIZE, canvas.options));
    canvas.clipRect(20, 40, 140, 120);
    picture.draw(canvas, [20, 40, 140, 120]);
  },
  fadedLayer(canvas) {
    canvas.saveLayerAlpha([0, 0, 120, 160], 128);
    canvas.drawCircle(60, 80, 50, paint());
    canvas.drawCircle(100, 80, 50, paint({ color: BLUE }));
  },
  clear: blended('CLEAR'),
  source: blended('SRC'),
  destinationIn: blended('DST_IN'),
  destinationOut: blended('DST_OUT'),
  destinationOver: blended('DST_OVER'),
  sourceIn: blended('SRC_IN'),
  multiply: blended('MULTIPLY'),
};
