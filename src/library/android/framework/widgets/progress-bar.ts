import type { Canvas } from '../../../../graphics/canvas/canvas';
import { Paint } from '../../../../graphics/paint/paint';
import { type Declaration, membersOf, typeAlias } from '../../../../interpreter/declare';
import type { Value } from '../../../../interpreter/values';
import { type Drawable, insetBy, MAX_LEVEL, saving } from '../drawables/drawable';
import { drawableAttribute } from '../drawables/inflate';
import { accessorsOf, gettersOf, libraryInterface } from '../member-tables';
import { colorsIn, withAlphaScaled } from '../resources/color-state-list';
import { View } from '../views/view';
import { viewClass } from '../views/view-class';

declare module '../../../../interpreter/declare' {
  interface HostTypes {
    ProgressBar: ProgressBar;
    SeekBar: ProgressBar;
  }
}

/** A horizontal bar. With a thumb it is a SeekBar, which moves by code and not by touch. */
export class ProgressBar extends View {
  min = this.attributes.int('android:min') ?? 0;
  max = this.attributes.int('android:max') ?? 100;
  progress = this.attributes.int('android:progress', 0) ?? 0;
  secondaryProgress = this.attributes.int('android:secondaryProgress') ?? 0;
  isIndeterminate = this.attributes.boolean('android:indeterminate') ?? false;
  indeterminateDrawable = drawableAttribute(this.attributes, 'android:indeterminateDrawable');
  interpolator: Value = null;
  progressDrawable = drawableAttribute(this.attributes, 'android:progressDrawable');
  thumb: Drawable | null = drawableAttribute(this.attributes, 'android:thumb');
  listener: Value = null;

  setProgress(progress: number): void {
    const before = this.progress;
    this.progress = Math.max(this.min, Math.min(this.max, progress));
    if (this.listener !== null && this.progress !== before)
      this.run.invoke(this.listener, 'onProgressChanged', [this, this.progress, false]);
    this.invalidate();
  }

  /** An Animatable starts as soon as it is the one that shows. */
  private startIfIndeterminate(): void {
    const drawable = this.isIndeterminate ? this.indeterminateDrawable : null;
    if (!drawable || !this.run.classOf(drawable).isA('Animatable') || drawable.call('isRunning') === true) return;
    drawable.callback = this;
    drawable.call('start');
  }

  override onLayout(): void {
    this.indeterminateDrawable?.call('setBounds', ...insetBy([0, 0, this.width, this.height], this.padding));
    this.startIfIndeterminate();
  }

  override onMeasure(widthSpec: number, heightSpec: number): void {
    this.wrapAround([this.dp(48), Math.max(this.dp(18), this.thumb?.size()[1] ?? 0)], widthSpec, heightSpec);
  }

  override onDraw(canvas: Canvas): void {
    if (this.isIndeterminate && this.indeterminateDrawable) return this.indeterminateDrawable.paintOn(canvas);
    const { theme } = this.context;
    const [left, top, right, bottom] = insetBy([0, 0, this.width, this.height], this.padding);
    const share = this.max > this.min ? (this.progress - this.min) / (this.max - this.min) : 0;
    const [x, y] = [Math.round(left + (right - left) * share), (top + bottom) >> 1];
    const accent = colorsIn(theme.resolve('?colorControlActivated'), theme)?.defaultColor ?? 0;
    const paintOf = (alpha: number): Paint => Object.assign(new Paint(), { color: withAlphaScaled(accent, alpha) });
    if (this.progressDrawable) {
      this.progressDrawable.setLevel(Math.trunc(share * MAX_LEVEL));
      this.progressDrawable.call('setBounds', left, top, right, bottom);
      this.progressDrawable.paintOn(canvas);
    } else {
      canvas.drawRect(left, y - this.dp(1), right, y + this.dp(1), paintOf(0.26));
      canvas.drawRect(left, y - this.dp(1), x, y + this.dp(1), paintOf(1));
    }
    if (this.thumb) drawCentred(canvas, this.thumb, x, y);
    else if (this.javaClass.endsWith('SeekBar')) canvas.drawCircle(x, y, this.dp(6), paintOf(1));
  }
}

function drawCentred(canvas: Canvas, drawable: Drawable, x: number, y: number): void {
  const [width, height] = drawable.size();
  drawable.call('setBounds', x - (width >> 1), y - (height >> 1), x - (width >> 1) + width, y - (height >> 1) + height);
  saving(canvas, () => drawable.paintOn(canvas));
}

export const progressBarDeclarations: readonly Declaration[] = [
  viewClass('android.widget.ProgressBar', ProgressBar, { extends: 'View' }),
  membersOf('ProgressBar', {
    'void setProgress(int progress)': (bar, progress) => bar.setProgress(progress),
    'void setProgress(int progress, boolean animate)': (bar, progress) => bar.setProgress(progress),
    'void incrementProgressBy(int diff)': (bar, difference) => bar.call('setProgress', bar.progress + difference),
  }),
  gettersOf('ProgressBar', ['int progress']),
  accessorsOf('ProgressBar', [
    'int min',
    'int max',
    'int secondaryProgress',
    'boolean isIndeterminate',
    'Drawable? progressDrawable',
    'Drawable? indeterminateDrawable',
    'Interpolator? interpolator',
  ]),
  viewClass('android.widget.SeekBar', ProgressBar, { extends: 'ProgressBar' }),
  accessorsOf('SeekBar', ['Drawable? thumb']),
  membersOf('SeekBar', {
    'void setOnSeekBarChangeListener(SeekBar.OnSeekBarChangeListener? l)': (bar, listener) => (bar.listener = listener),
  }),
  libraryInterface('android.widget', 'SeekBar.OnSeekBarChangeListener', [
    'void onProgressChanged(SeekBar seekBar, int progress, boolean fromUser)',
    'void onStartTrackingTouch(SeekBar seekBar)',
    'void onStopTrackingTouch(SeekBar seekBar)',
  ]),
  typeAlias('androidx.appcompat.widget', 'AppCompatSeekBar', 'SeekBar'),
  typeAlias('android.support.v7.widget', 'AppCompatSeekBar', 'SeekBar'),
];
