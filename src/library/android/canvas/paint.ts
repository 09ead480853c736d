import { EffectBudget } from '../../../graphics/canvas/effect-budget';
import { argb } from '../../../graphics/color/color-int';
import { Paint, PaintFlag, TextPaint } from '../../../graphics/paint/paint';
import { FIELD, libraryClass, libraryEnum, membersOf, type Declaration } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import { LimitExceeded } from '../../../jvm/limits';
import { fillPathOf } from '../../../render/effects/apply-effect';
import { DEVICE } from '../../device';
import { GRAPHICS, TEXT } from './host-types';
import { apiLevelOf, reportApproximation, reportWideColors } from './run-links';

const HINTING_OFF = 0;
const HINTING_ON = 1;
const FIRST_API_WITH_ELEGANT_DEFAULT = 35;
const STAND_IN_COLOR = 0xff3f7fe0 | 0;

/** For a Paint that the code does not give. The default one, black with 12-pixel text, would show little. */
function dressed<T extends Paint>(paint: T, run: Run): T {
  const { density } = run.state(DEVICE);
  paint.color = STAND_IN_COLOR;
  paint.strokeWidth = Math.fround(density);
  paint.textSize = Math.fround(16 * density);
  return paint;
}

const paintClass = libraryClass(
  GRAPHICS,
  'Paint',
  { host: Paint, traced: true, standIn: (run) => dressed(new Paint(), run) },
  {
    'new()': (run) => new Paint(undefined, apiLevelOf(run)),
    'new(int flags)': (flags, run) => new Paint(flags, apiLevelOf(run)),
    'new(Paint paint)': (paint, run) => new Paint(0, apiLevelOf(run)).set(paint),
    'void set(Paint src)': (paint, src) => paint.set(src),
    'void reset()': (paint, run) => paint.reset(apiLevelOf(run)),
    'void setColor(int color)': (paint, color) => (paint.color = color),
    'void setAlpha(int a)': (paint, a) => (paint.alpha = a),
    'void setFlags(int flags)': (paint, flags) => (paint.flags = flags),
    'void setStyle(Paint.Style style)': (paint, style) => (paint.style = style),
    'void setStrokeWidth(float width)': (paint, width) => (paint.strokeWidth = width),
    'void setStrokeMiter(float miter)': (paint, miter) => (paint.strokeMiter = miter),
    'void setStrokeCap(Paint.Cap cap)': (paint, cap) => (paint.strokeCap = cap),
    'void setStrokeJoin(Paint.Join join)': (paint, join) => (paint.strokeJoin = join),
    'void setBlendMode(BlendMode? blendmode)': (paint, blendmode) => (paint.blendMode = blendmode),
    'void setTextSize(float textSize)': (paint, textSize) => (paint.textSize = textSize),
    'void setTextAlign(Paint.Align align)': (paint, align) => (paint.textAlign = align),
    'void setTextScaleX(float scaleX)': (paint, scaleX) => (paint.textScaleX = scaleX),
    'void setTextSkewX(float skewX)': (paint, skewX) => (paint.textSkewX = skewX),
    'void setLetterSpacing(float letterSpacing)': (paint, letterSpacing) => (paint.letterSpacing = letterSpacing),
    'void setWordSpacing(float wordSpacing)': (paint, wordSpacing) => (paint.wordSpacing = wordSpacing),
    'Shader? setShader(Shader? shader)': (paint, shader) => (paint.shader = shader),
    'ColorFilter? setColorFilter(ColorFilter? filter)': (paint, filter) => (paint.colorFilter = filter),
    'Xfermode? setXfermode(Xfermode? xfermode)': (paint, xfermode) => (paint.xfermode = xfermode),
    'PathEffect? setPathEffect(PathEffect? effect)': (paint, effect) => (paint.pathEffect = effect),
    'MaskFilter? setMaskFilter(MaskFilter? maskfilter)': (paint, maskfilter) => (paint.maskFilter = maskfilter),
    'Typeface? setTypeface(Typeface? typeface)': (paint, typeface) => (paint.typeface = typeface),
    'void setAntiAlias(boolean aa)': (paint, aa) => paint.setFlag(PaintFlag.ANTI_ALIAS, aa),
    'void setDither(boolean dither)': (paint, dither) => paint.setFlag(PaintFlag.DITHER, dither),
    'void setFilterBitmap(boolean filter)': (paint, filter) => paint.setFlag(PaintFlag.FILTER_BITMAP, filter),
    'void setLinearText(boolean linearText)': (paint, linearText) => paint.setFlag(PaintFlag.LINEAR_TEXT, linearText),
    'void setSubpixelText(boolean subpixelText)': (paint, subpixelText) =>
      paint.setFlag(PaintFlag.SUBPIXEL_TEXT, subpixelText),
    'void setUnderlineText(boolean underlineText)': (paint, underlineText) =>
      paint.setFlag(PaintFlag.UNDERLINE_TEXT, underlineText),
    'void setStrikeThruText(boolean strikeThruText)': (paint, strikeThruText) =>
      paint.setFlag(PaintFlag.STRIKE_THRU_TEXT, strikeThruText),
    'void setFakeBoldText(boolean fakeBoldText)': (paint, fakeBoldText) =>
      paint.setFlag(PaintFlag.FAKE_BOLD_TEXT, fakeBoldText),
    'void setColor(long color)': (paint, color, run) => {
      reportWideColors([color], run);
      paint.colorLong = color;
    },
    'void setARGB(int a, int r, int g, int b)': (paint, a, r, g, b) => (paint.color = argb(a, r, g, b)),
    'void setShadowLayer(float radius, float dx, float dy, int shadowColor)': (paint, radius, dx, dy, shadowColor) =>
      paint.setShadowLayer(radius, dx, dy, shadowColor),
    'void setShadowLayer(float radius, float dx, float dy, long shadowColor)': (
      paint,
      radius,
      dx,
      dy,
      shadowColor,
      run,
    ) => {
      reportWideColors([shadowColor], run);
      paint.setShadowLayer(radius, dx, dy, shadowColor);
    },
    'void clearShadowLayer()': (paint) => paint.setShadowLayer(0, 0, 0, 0),
    'void setHinting(int mode)': (paint, mode) => (paint.hinted = mode !== HINTING_OFF),
    'void setElegantTextHeight(boolean elegant)': (paint, elegant) => (paint.elegantTextHeight = elegant),
    'void setFontFeatureSettings(String? settings)': (paint, settings) =>
      (paint.fontFeatureSettings = settings || null),
    'boolean setFontVariationSettings(String? fontVariationSettings)': (paint, settings, run) => {
      paint.fontVariationSettings = settings || null;
      if (settings)
        reportApproximation('Font variation settings are kept, but text is drawn and measured without them.', run);
      return true;
    },
    'boolean getFillPath(Path src, Path dst)': (paint, src, dst) => {
      const data = paint.data();
      const refusal = data.pathEffect && new EffectBudget().refusal({ kind: 'path', path: src.data }, data.pathEffect);
      if (refusal) throw new LimitExceeded('size-limit', refusal.message);
      const { path, isHairline } = fillPathOf(src.data, data);
      dst.setData(path);
      return !isHairline;
    },
  },
);

/** Reading a setting back is not a step. */
const paintGetters = membersOf(
  'Paint',
  {
    'static int ANTI_ALIAS_FLAG': PaintFlag.ANTI_ALIAS,
    'static int DITHER_FLAG': PaintFlag.DITHER,
    'static int FILTER_BITMAP_FLAG': PaintFlag.FILTER_BITMAP,
    'static int LINEAR_TEXT_FLAG': PaintFlag.LINEAR_TEXT,
    'static int SUBPIXEL_TEXT_FLAG': PaintFlag.SUBPIXEL_TEXT,
    'static int UNDERLINE_TEXT_FLAG': PaintFlag.UNDERLINE_TEXT,
    'static int STRIKE_THRU_TEXT_FLAG': PaintFlag.STRIKE_THRU_TEXT,
    'static int FAKE_BOLD_TEXT_FLAG': PaintFlag.FAKE_BOLD_TEXT,
    'static int DEV_KERN_TEXT_FLAG': PaintFlag.DEV_KERN_TEXT,
    'static int EMBEDDED_BITMAP_TEXT_FLAG': PaintFlag.EMBEDDED_BITMAP_TEXT,
    'static int HINTING_OFF': HINTING_OFF,
    'static int HINTING_ON': HINTING_ON,
    'int getColor()': (paint) => paint.color,
    'int getAlpha()': (paint) => paint.alpha,
    'int getFlags()': (paint) => paint.flags,
    'Paint.Style getStyle()': (paint) => paint.style,
    'float getStrokeWidth()': (paint) => paint.strokeWidth,
    'float getStrokeMiter()': (paint) => paint.strokeMiter,
    'Paint.Cap getStrokeCap()': (paint) => paint.strokeCap,
    'Paint.Join getStrokeJoin()': (paint) => paint.strokeJoin,
    'BlendMode? getBlendMode()': (paint) => paint.blendMode,
    'float getTextSize()': (paint) => paint.textSize,
    'Paint.Align getTextAlign()': (paint) => paint.textAlign,
    'float getTextScaleX()': (paint) => paint.textScaleX,
    'float getTextSkewX()': (paint) => paint.textSkewX,
    'float getLetterSpacing()': (paint) => paint.letterSpacing,
    'float getWordSpacing()': (paint) => paint.wordSpacing,
    'Shader? getShader()': (paint) => paint.shader,
    'ColorFilter? getColorFilter()': (paint) => paint.colorFilter,
    'Xfermode? getXfermode()': (paint) => paint.xfermode,
    'PathEffect? getPathEffect()': (paint) => paint.pathEffect,
    'MaskFilter? getMaskFilter()': (paint) => paint.maskFilter,
    'Typeface? getTypeface()': (paint) => paint.typeface,
    'boolean isAntiAlias()': (paint) => paint.hasFlag(PaintFlag.ANTI_ALIAS),
    'boolean isDither()': (paint) => paint.hasFlag(PaintFlag.DITHER),
    'boolean isFilterBitmap()': (paint) => paint.hasFlag(PaintFlag.FILTER_BITMAP),
    'boolean isLinearText()': (paint) => paint.hasFlag(PaintFlag.LINEAR_TEXT),
    'boolean isSubpixelText()': (paint) => paint.hasFlag(PaintFlag.SUBPIXEL_TEXT),
    'boolean isUnderlineText()': (paint) => paint.hasFlag(PaintFlag.UNDERLINE_TEXT),
    'boolean isStrikeThruText()': (paint) => paint.hasFlag(PaintFlag.STRIKE_THRU_TEXT),
    'boolean isFakeBoldText()': (paint) => paint.hasFlag(PaintFlag.FAKE_BOLD_TEXT),
    'long getColorLong()': (paint) => paint.colorLong,
    'boolean hasShadowLayer()': (paint) => paint.shadow.radius > 0,
    'float getShadowLayerRadius()': (paint) => paint.shadow.radius,
    'float getShadowLayerDx()': (paint) => paint.shadow.dx,
    'float getShadowLayerDy()': (paint) => paint.shadow.dy,
    'int getShadowLayerColor()': (paint) => paint.shadow.color,
    'long getShadowLayerColorLong()': (paint) => paint.shadowColorLong,
    'int getHinting()': (paint) => (paint.hinted ? HINTING_ON : HINTING_OFF),
    'boolean isElegantTextHeight()': (paint, run) =>
      paint.elegantTextHeight ?? apiLevelOf(run) >= FIRST_API_WITH_ELEGANT_DEFAULT,
    'String? getFontFeatureSettings()': (paint) => paint.fontFeatureSettings,
    'String? getFontVariationSettings()': (paint) => paint.fontVariationSettings,
  },
  { traced: false },
);

const textPaintClass = libraryClass(
  TEXT,
  'TextPaint',
  { host: TextPaint, extends: 'Paint', traced: ['new'], standIn: (run) => dressed(new TextPaint(), run) },
  {
    'new()': (run) => new TextPaint(undefined, apiLevelOf(run)),
    'new(int flags)': (flags, run) => new TextPaint(flags, apiLevelOf(run)),
    'new(Paint p)': (p, run) => new TextPaint(0, apiLevelOf(run)).set(p),
    'int bgColor': FIELD,
    'int baselineShift': FIELD,
    'int linkColor': FIELD,
    'float density': FIELD,
    'int[]? drawableState': FIELD,
  },
);

export const paintDeclarations: readonly Declaration[] = [
  paintClass,
  paintGetters,
  textPaintClass,
  libraryEnum(GRAPHICS, 'Paint.Style', ['FILL', 'STROKE', 'FILL_AND_STROKE']),
  libraryEnum(GRAPHICS, 'Paint.Cap', ['BUTT', 'ROUND', 'SQUARE']),
  libraryEnum(GRAPHICS, 'Paint.Join', ['MITER', 'ROUND', 'BEVEL']),
  libraryEnum(GRAPHICS, 'Paint.Align', ['LEFT', 'CENTER', 'RIGHT']),
];
