import type { Canvas } from '../../../../graphics/canvas/canvas';
import { Matrix } from '../../../../graphics/geometry/matrix';
import { blendModeOf } from '../../../../graphics/paint/blend';
import { type ColorFilter, PorterDuffColorFilter } from '../../../../graphics/paint/color-filter';
import { type Declaration, libraryClass, libraryEnum, membersOf, typeAlias } from '../../../../interpreter/declare';
import { BitmapDrawable } from '../drawables/bitmap-drawable';
import { type Drawable, saving } from '../drawables/drawable';
import { drawableAttribute, drawableById } from '../drawables/inflate';
import { accessorsOf, forwardersOf, gettersOf } from '../member-tables';
import { tintModeOf } from '../resources/mode-attributes';
import { Mode, modeOf } from '../views/measure-spec';
import { View } from '../views/view';
import { viewClass } from '../views/view-class';
import { extentOf } from '../views/view-group';

declare module '../../../../interpreter/declare' {
  interface HostTypes {
    ImageView: ImageView;
    'ImageView.ScaleType': ScaleType;
  }
}

const SCALE_TYPES = [
  'MATRIX',
  'FIT_XY',
  'FIT_START',
  'FIT_CENTER',
  'FIT_END',
  'CENTER',
  'CENTER_CROP',
  'CENTER_INSIDE',
] as const;
type ScaleType = (typeof SCALE_TYPES)[number];

export class ImageView extends View {
  drawable: Drawable | null =
    drawableAttribute(this.attributes, 'android:src') ?? drawableAttribute(this.attributes, 'srcCompat');
  scaleType: ScaleType =
    SCALE_TYPES[this.attributes.int('android:scaleType', SCALE_TYPES.indexOf('FIT_CENTER')) ?? -1] ?? 'FIT_CENTER';
  adjustViewBounds = this.attributes.boolean('android:adjustViewBounds') ?? false;
  cropToPadding = this.attributes.boolean('android:cropToPadding') ?? false;
  imageTintList = this.attributes.colors('tint') ?? this.attributes.colors('android:tint') ?? null;
  imageTintMode = tintModeOf(this.attributes, 'tintMode') ?? tintModeOf(this.attributes, 'android:tintMode');
  imageAlpha = 255;
  colorFilter: ColorFilter | null = null;
  readonly ownMatrix = new Matrix();

  /** From the drawable's own size to the room inside the padding. */
  get imageMatrix(): Matrix {
    if (this.scaleType === 'MATRIX') return this.ownMatrix;
    const matrix = new Matrix();
    const [width, height] = this.drawable?.size() ?? [-1, -1];
    if (this.fillsView(width, height)) return matrix;
    const [roomWidth, roomHeight] = this.room;
    const scales = [roomWidth / width, roomHeight / height];
    const fitting = Math.min(...scales);
    const unusual: Partial<Record<ScaleType, number>> = {
      CENTER: 1,
      CENTER_CROP: Math.max(...scales),
      CENTER_INSIDE: Math.min(1, fitting),
    };
    const scale = unusual[this.scaleType] ?? fitting;
    const share = this.scaleType === 'FIT_START' ? 0 : this.scaleType === 'FIT_END' ? 1 : 0.5;
    const snap = this.scaleType.startsWith('CENTER') ? Math.round : Math.fround;
    matrix.setScale(Math.fround(scale), Math.fround(scale));
    matrix.postTranslate(snap((roomWidth - width * scale) * share), snap((roomHeight - height * scale) * share));
    return matrix;
  }

  private get room(): [number, number] {
    const [across, down] = extentOf(this.padding);
    return [this.width - across, this.height - down];
  }

  setDrawable(drawable: Drawable | null): void {
    this.drawable = drawable;
    if (drawable) drawable.callback = this;
    this.requestLayout();
  }

  override onMeasure(widthSpec: number, heightSpec: number): void {
    const [width, height] = (this.drawable?.size() ?? [0, 0]).map((size) => Math.max(0, size));
    this.wrapAround([width, height], widthSpec, heightSpec);
    if (!this.adjustViewBounds || width === 0 || height === 0) return;
    const [across, down] = extentOf(this.padding);
    const scales = [(this.measuredWidth - across) / width, (this.measuredHeight - down) / height];
    const scale =
      modeOf(widthSpec) === Mode.EXACTLY
        ? scales[0]
        : modeOf(heightSpec) === Mode.EXACTLY
          ? scales[1]
          : Math.min(...scales);
    this.wrapAround([Math.trunc(width * scale), Math.trunc(height * scale)], widthSpec, heightSpec);
  }

  override onLayout(): void {
    const [width, height] = this.drawable?.size() ?? [-1, -1];
    this.drawable?.call('setBounds', 0, 0, ...(this.fillsView(width, height) ? this.room : [width, height]));
  }

  override onDraw(canvas: Canvas): void {
    const { drawable } = this;
    if (!drawable) return;
    this.onLayout();
    if (this.imageTintList) drawable.call('setTintList', this.imageTintList);
    if (this.imageTintMode) drawable.tintMode = this.imageTintMode;
    if (this.colorFilter) drawable.call('setColorFilter', this.colorFilter);
    if (this.imageAlpha !== 255) drawable.call('setAlpha', this.imageAlpha);
    drawable.setState(this.drawableState());
    saving(canvas, () => {
      if (this.cropToPadding) canvas.clipRect(...this.contentBounds);
      canvas.translate(this.padding[0], this.padding[1]);
      canvas.concat(this.imageMatrix);
      drawable.paintOn(canvas);
    });
  }

  private fillsView(width: number, height: number): boolean {
    return this.scaleType === 'FIT_XY' || width <= 0 || height <= 0;
  }
}

export const imageViewDeclarations: readonly Declaration[] = [
  viewClass('android.widget.ImageView', ImageView, { extends: 'View', traced: ['setImageMatrix'] }),
  libraryEnum('android.widget', 'ImageView.ScaleType', SCALE_TYPES),
  membersOf('ImageView', {
    'void setImageDrawable(Drawable? drawable)': (view, drawable) => view.setDrawable(drawable),
    'void setImageBitmap(Bitmap? bm)': (view, bitmap, run) =>
      view.call('setImageDrawable', new BitmapDrawable(run, bitmap)),
    'void setImageResource(int resId)': (view, id) =>
      view.call('setImageDrawable', id === 0 ? null : drawableById(id, view.context.theme)),
    'void setImageMatrix(Matrix? matrix)': (view, matrix) => view.ownMatrix.set(matrix),
    'void setImageTintMode(PorterDuff.Mode? tintMode)': (view, mode) =>
      (view.imageTintMode = blendModeOf(mode ?? 'SRC_IN')),
    'void setImageLevel(int level)': (view, level) => view.drawable?.setLevel(level),
    'void setAlpha(int alpha)': (view, alpha) => (view.imageAlpha = alpha & 0xff),
    'void setColorFilter(int color, PorterDuff.Mode mode = _)': (view, color, mode = 'SRC_ATOP') =>
      view.call('setColorFilter', new PorterDuffColorFilter(color, mode)),
    'void clearColorFilter()': (view) => {
      view.call('setColorFilter', null);
      view.drawable?.call('setColorFilter', null);
    },
  }),
  gettersOf('ImageView', ['Drawable? drawable', 'Matrix imageMatrix']),
  accessorsOf('ImageView', [
    'ImageView.ScaleType scaleType',
    'boolean adjustViewBounds',
    'boolean cropToPadding',
    'ColorStateList? imageTintList',
    'int imageAlpha',
    'ColorFilter? colorFilter',
  ]),
  libraryClass('androidx.core.widget', 'ImageViewCompat', {}, {}),
  forwardersOf('ImageViewCompat', ['getImageTintList', 'setImageTintList', 'setImageTintMode']),
  viewClass('android.widget.ImageButton', ImageView, { extends: 'ImageView' }),
  ...['androidx.appcompat.widget', 'android.support.v7.widget'].flatMap((packageName) => [
    typeAlias(packageName, 'AppCompatImageView', 'ImageView'),
    typeAlias(packageName, 'AppCompatImageButton', 'ImageButton'),
  ]),
];
