import { illegalArgument } from '../../../../graphics/exceptions';
import { type Declaration, libraryClass, membersOf } from '../../../../interpreter/declare';
import { accessorsOf, gettersOf, intConstantsOf, libraryInterface } from '../member-tables';
import { uptimeMillis } from '../time/looper';
import type { View } from '../views/view';
import { START_ON_FIRST_FRAME, Transformation, Tween } from './tween';
import { fading, rotation, scaling, translation, TWEEN_PACKAGE as PACKAGE, TweenSet, Unit } from './tween-effects';
import { INFINITE, RepeatMode } from './value-animator';

declare module '../../../../interpreter/declare' {
  interface HostTypes {
    Animation: Tween;
    AnimationSet: TweenSet;
    Transformation: Transformation;
  }
}

const PLAYING = new WeakMap<View, Tween>();
const ANIMATION = { extends: 'Animation' };

function play(view: View, tween: Tween | null): void {
  PLAYING.get(view)?.stop();
  PLAYING.delete(view);
  view.tween = undefined;
  if (tween) PLAYING.set(view, tween);
  tween?.playOn(view);
}

export const tweenDeclarations: readonly Declaration[] = [
  libraryClass(PACKAGE, 'Transformation', { host: Transformation }, { 'new()': () => new Transformation() }),
  gettersOf('Transformation', ['Matrix matrix']),
  accessorsOf('Transformation', ['float alpha']),
  libraryInterface(
    PACKAGE,
    'Animation.AnimationListener',
    ['Start', 'End', 'Repeat'].map((event) => `void onAnimation${event}(Animation animation)`),
  ),
  libraryClass(
    PACKAGE,
    'Animation',
    { host: Tween },
    {
      'new()': (run) => new Tween(run, `${PACKAGE}.Animation`),
      'long getDuration()': (tween) => BigInt(tween.duration),
      'void setDuration(long durationMillis)': (tween, duration) => {
        if (duration < 0n) throw illegalArgument('Animation duration cannot be negative');
        tween.duration = Number(duration);
      },
      'long getStartOffset()': (tween) => BigInt(tween.startOffset),
      'void setStartOffset(long startOffset)': (tween, offset) => (tween.startOffset = Number(offset)),
      'void setAnimationListener(Animation.AnimationListener? listener)': (tween, listener) =>
        (tween.listener = listener),
      'void initialize(int width, int height, int parentWidth, int parentHeight)': (
        tween,
        width,
        height,
        parentWidth,
        parentHeight,
      ) => (tween.sizes = [width, height, parentWidth, parentHeight]),
      'void applyTransformation(float interpolatedTime, Transformation t)': (tween, time, into) =>
        tween.effect?.(time, into, tween.sizes),
      'boolean getTransformation(long currentTime, Transformation outTransformation)': (tween, time, into) =>
        tween.transformAt(time, into),
      'void start()': (tween) => tween.restart(START_ON_FIRST_FRAME),
      'void startNow()': (tween, run) => tween.restart(uptimeMillis(run)),
      'void reset()': (tween) => Object.assign(tween, { hasStarted: false, hasEnded: false }),
      'void cancel()': (tween) => tween.cancel(),
    },
  ),
  gettersOf('Animation', ['boolean hasStarted', 'boolean hasEnded']),
  accessorsOf('Animation', ['int repeatCount', 'int repeatMode', 'Interpolator? interpolator', 'boolean fillAfter']),
  intConstantsOf('Animation', { ...RepeatMode, ...Unit, INFINITE }),
  libraryClass(PACKAGE, 'AlphaAnimation', ANIMATION, {
    'new(float fromAlpha, float toAlpha)': fading,
  }),
  libraryClass(PACKAGE, 'RotateAnimation', ANIMATION, {
    'new(float fromDegrees, float toDegrees, float pivotX = 0, float pivotY = 0)': (from, to, x, y, run) =>
      rotation(from, to, [Unit.ABSOLUTE, x], [Unit.ABSOLUTE, y], run),
    'new(float fromDegrees, float toDegrees, int pivotXType, float pivotXValue, int pivotYType, float pivotYValue)': (
      from,
      to,
      xUnit,
      x,
      yUnit,
      y,
      run,
    ) => rotation(from, to, [xUnit, x], [yUnit, y], run),
  }),
  libraryClass(PACKAGE, 'ScaleAnimation', ANIMATION, {
    'new(float fromX, float toX, float fromY, float toY, float pivotX = 0, float pivotY = 0)': (
      fromX,
      toX,
      fromY,
      toY,
      x,
      y,
      run,
    ) => scaling([fromX, toX, fromY, toY], [Unit.ABSOLUTE, x], [Unit.ABSOLUTE, y], run),
    'new(float fromX, float toX, float fromY, float toY, int pivotXType, float pivotXValue, int pivotYType, float pivotYValue)':
      (fromX, toX, fromY, toY, xUnit, x, yUnit, y, run) =>
        scaling([fromX, toX, fromY, toY], [xUnit, x], [yUnit, y], run),
  }),
  libraryClass(PACKAGE, 'TranslateAnimation', ANIMATION, {
    'new(float fromXDelta, float toXDelta, float fromYDelta, float toYDelta)': (fromX, toX, fromY, toY, run) =>
      translation(
        [fromX, toX, fromY, toY].map((value) => [Unit.ABSOLUTE, value]),
        run,
      ),
    'new(int fromXType, float fromXValue, int toXType, float toXValue, int fromYType, float fromYValue, int toYType, float toYValue)':
      (fromXUnit, fromX, toXUnit, toX, fromYUnit, fromY, toYUnit, toY, run) =>
        translation(
          [
            [fromXUnit, fromX],
            [toXUnit, toX],
            [fromYUnit, fromY],
            [toYUnit, toY],
          ],
          run,
        ),
  }),
  libraryClass(
    PACKAGE,
    'AnimationSet',
    { ...ANIMATION, host: TweenSet },
    {
      'new(boolean shareInterpolator)': (shares, run) => new TweenSet(run, shares),
      'void addAnimation(Animation a)': (set, child) => set.children.push(child),
    },
  ),
  membersOf('View', {
    'void startAnimation(Animation animation)': play,
    'void setAnimation(Animation? animation)': play,
    'void clearAnimation()': (view) => play(view, null),
    'Animation? getAnimation()': (view) => PLAYING.get(view) ?? null,
  }),
];
