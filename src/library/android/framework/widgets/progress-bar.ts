import type { Canvas } from '../../../../graphics/canvas/canvas';
import { Paint } from '../../../../graphics/paint/paint';
import { type Declaration, membersOf, typeAlias } from '../../../../interpreter/declare';
import type { Value } from '../../../../interpreter/values';
import { type Drawable, MAX_LEVEL, saving } from '../drawables/drawable';
import { drawableAttribute } from '../drawables/inflate';
import { LayerDrawable } from '../drawables/layer-drawable';
import { accessorsOf, gettersOf, libraryInterface } from '../member-tables';
import { type ColorStateList, withAlphaScaled } from '../resources/color-state-list';
import { clamp } from '../util/arithmetic';
import { View } from '../views/view';
import { viewClass } from '../views/view-class';

declare module '../../../../interpreter/declare' {
  interface HostTypes {
    ProgressBar: ProgressBar;
    SeekBar: ProgressBar;
  }
}

const TRACK_ALPHA = 0.26;

/** A horizontal bar. With a thumb it is a SeekBar, which moves by code and not by touch. */
export class ProgressBar extends View {
  min = this.attributes.int('android:min') ?? 0;
  max = Math.max(this.min, this.attributes.int('android:max') ?? 100);
  progress = clamp(this.attributes.int('android:progress', 0) ?? 0, this.min, this.max);
  secondaryProgress = clamp(this.attributes.int('android:secondaryProgress') ?? 0, this.min, this.max);
  isIndeterminate = this.attributes.boolean('android:indeterminate') ?? false;
  indeterminateDrawable = drawableAttribute(this.attributes, 'android:indeterminateDrawable');
  interpolator: Value = null;
  progressDrawable = drawableAttribute(this.attributes, 'android:progressDrawable');
  progressTintList = this.attributes.colors('android:progressTint') ?? null;
  progressBackgroundTintList = this.attributes.colors('android:progressBackgroundTint') ?? null;
  thumb: Drawable | null = drawableAttribute(this.attributes, 'android:thumb');
  thumbTintList = this.attributes.colors('android:thumbTint') ?? null;
  listener: Value = null;

  /** An indeterminate bar takes no progress. */
  setProgress(progress: number): void {
    const before = this.progress;
    if (!this.isIndeterminate) this.progress = clamp(progress, this.min, this.max);
    if (this.progress !== before) this.refresh();
  }

  setSecondaryProgress(progress: number): void {
    if (!this.isIndeterminate) this.secondaryProgress = clamp(progress, this.min, this.max);
  }

  setRange(min: number, max: number): void {
    if (min === this.min && max === this.max) return;
    Object.assign(this, { min, max, progress: clamp(this.progress, min, max) });
    this.refresh();
  }

  override onLayout(): void {
    const drawable = this.indeterminateDrawable;
    drawable?.call('setBounds', ...this.contentBounds);
    // An Animatable starts as soon as it is the one that shows.
    if (!this.isIndeterminate || !drawable || !this.run.classOf(drawable).isA('Animatable')) return;
    drawable.callback = this;
    if (drawable.call('isRunning') !== true) drawable.call('start');
  }

  override onMeasure(widthSpec: number, heightSpec: number): void {
    this.wrapAround([this.dp(48), Math.max(this.dp(18), this.thumb?.size()[1] ?? 0)], widthSpec, heightSpec);
  }

  override onDraw(canvas: Canvas): void {
    if (this.isIndeterminate) return this.drawIndeterminate(canvas);
    const [left, top, right, bottom] = this.contentBounds;
    const xOf = (progress: number): number => Math.round(left + (right - left) * this.shareOf(progress));
    const [x, y] = [xOf(this.progress), (top + bottom) >> 1];
    if (this.progressDrawable) this.drawOwnTrack(canvas, this.progressDrawable);
    else {
      const drawUpTo = (end: number, paint: Paint): void =>
        canvas.drawRect(left, y - this.dp(1), end, y + this.dp(1), paint);
      drawUpTo(right, this.paintOf(this.progressBackgroundTintList, TRACK_ALPHA));
      if (this.secondaryProgress > this.min) drawUpTo(xOf(this.secondaryProgress), this.paintOf(null, TRACK_ALPHA));
      drawUpTo(x, this.paintOf(this.progressTintList));
    }
    if (this.thumb) {
      this.thumb.tint = this.thumbTintList ?? this.thumb.tint;
      drawCentred(canvas, this.thumb, x, y);
    } else if (this.javaClass.endsWith('SeekBar'))
      canvas.drawCircle(x, y, this.dp(6), this.paintOf(this.thumbTintList));
  }

  private refresh(): void {
    if (this.listener !== null) this.run.invoke(this.listener, 'onProgressChanged', [this, this.progress, false]);
    this.invalidate();
  }

  private shareOf(progress: number): number {
    return this.max > this.min ? (progress - this.min) / (this.max - this.min) : 0;
  }

  private paintOf(tint: ColorStateList | null, alpha = 1): Paint {
    const colors = tint ?? this.themeColor('colorControlActivated');
    return Object.assign(new Paint(), { color: withAlphaScaled(colors.colorFor(this.drawableState()), alpha) });
  }

  private drawIndeterminate(canvas: Canvas): void {
    if (this.indeterminateDrawable) return this.indeterminateDrawable.paintOn(canvas);
    this.context.theme.resources.report(
      'approximated',
      "The platform's own indeterminate spinner is not drawn.",
      'info',
    );
  }

  /** Each progress goes to the layer with its id. Without such a layer the main one goes to the whole drawable. */
  private drawOwnTrack(canvas: Canvas, track: Drawable): void {
    const layer = (name: string): Drawable | undefined =>
      track instanceof LayerDrawable
        ? track.parts[track.indexOfId(this.context.theme.resources.ids.idOf(`android:id/${name}`))]
        : undefined;
    const [background, main] = [layer('background'), layer('progress') ?? track];
    if (background) background.tint = this.progressBackgroundTintList ?? background.tint;
    main.tint = this.progressTintList ?? main.tint;
    main.setLevel(Math.trunc(this.shareOf(this.progress) * MAX_LEVEL));
    layer('secondaryProgress')?.setLevel(Math.trunc(this.shareOf(this.secondaryProgress) * MAX_LEVEL));
    track.call('setBounds', ...this.contentBounds);
    track.paintOn(canvas);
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
    'int getProgress()': (bar) => (bar.isIndeterminate ? 0 : bar.progress),
    'void setProgress(int progress)': (bar, progress) => bar.setProgress(progress),
    'void setProgress(int progress, boolean animate)': (bar, progress) => bar.setProgress(progress),
    'void incrementProgressBy(int diff)': (bar, difference) => bar.call('setProgress', bar.progress + difference),
    'void setSecondaryProgress(int secondaryProgress)': (bar, progress) => bar.setSecondaryProgress(progress),
    'void setMin(int min)': (bar, min) => bar.setRange(Math.min(min, bar.max), bar.max),
    'void setMax(int max)': (bar, max) => bar.setRange(bar.min, Math.max(max, bar.min)),
  }),
  gettersOf('ProgressBar', ['int min', 'int max', 'int secondaryProgress']),
  accessorsOf('ProgressBar', [
    'boolean isIndeterminate',
    'Drawable? progressDrawable',
    'Drawable? indeterminateDrawable',
    'Interpolator? interpolator',
    'ColorStateList? progressTintList',
    'ColorStateList? progressBackgroundTintList',
  ]),
  viewClass('android.widget.SeekBar', ProgressBar, { extends: 'ProgressBar' }),
  accessorsOf('SeekBar', ['Drawable? thumb', 'ColorStateList? thumbTintList']),
  membersOf('SeekBar', {
    'int getThumbOffset()': (bar) => Math.max(0, bar.thumb?.size()[0] ?? bar.dp(18)) >> 1,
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
