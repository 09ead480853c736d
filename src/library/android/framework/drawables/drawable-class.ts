import type { Canvas } from '../../../../graphics/canvas/canvas';
import { Rect } from '../../../../graphics/geometry/rect';
import { PorterDuffColorFilter } from '../../../../graphics/paint/color-filter';
import { type ClassOptions, type Declaration, libraryClass, typeAlias } from '../../../../interpreter/declare';
import { numberOf } from '../../../../interpreter/values';
import {
  accessorsOf,
  emptyCallbacksOf,
  gettersOf,
  intConstantsOf,
  libraryInterface,
  withoutEffectOnPicture,
} from '../member-tables';
import { ColorStateList } from '../resources/color-state-list';
import { sampleDrawable } from './bitmap-drawable';
import { BuiltInDrawable, Drawable, Opacity } from './drawable';

declare module '../../../../interpreter/declare' {
  interface HostTypes {
    Drawable: Drawable;
    'Drawable.ConstantState': ConstantState;
  }
}

export const DRAWABLES = 'android.graphics.drawable';

/** User code that extends it has no `original`, and overrides newDrawable(). */
class ConstantState {
  constructor(readonly original?: BuiltInDrawable) {}
}

/** Declares a platform drawable with what they all have; its own members follow through `membersOf`. */
export function builtInDrawable(
  key: string,
  host: { readonly prototype: BuiltInDrawable },
  options: Pick<ClassOptions, 'extends' | 'implements'> = {},
): Declaration {
  const members = {
    'void draw(Canvas canvas)': (drawable: BuiltInDrawable, canvas: Canvas) => drawable.draw(canvas),
    'void setAlpha(int alpha)': (drawable: Drawable, alpha: number) => (drawable.alpha = alpha & 0xff),
    'int getOpacity()': (drawable: BuiltInDrawable) => drawable.opacity,
  };
  return {
    kind: 'class',
    packageName: DRAWABLES,
    key,
    options: { host, extends: 'Drawable', traced: ['draw', 'setColor'], ...options },
    members,
  };
}

export const drawableDeclarations: readonly Declaration[] = [
  libraryClass(
    DRAWABLES,
    'Drawable',
    { host: Drawable, traced: ['setTint'], standIn: (run) => sampleDrawable('Drawable', run) },
    {
      'new()': (run) => new Drawable(run),
      'abstract void draw(Canvas canvas)': null,
      'abstract void setAlpha(int alpha)': null,
      'abstract int getOpacity()': null,
      'void setBounds(int left, int top, int right, int bottom)': (drawable, left, top, right, bottom) =>
        drawable.setBounds([left, top, right, bottom]),
      'void setBounds(Rect bounds)': (drawable, rect) => drawable.call('setBounds', ...rect.bounds),
      'Rect copyBounds(Rect bounds = _)': (drawable, out = new Rect(0, 0, 0, 0)) => {
        out.set(drawable.bounds.bounds);
        return out;
      },
      'Rect getDirtyBounds()': (drawable) => drawable.bounds,
      'int getMinimumWidth()': (drawable) => Math.max(0, numberOf(drawable.call('getIntrinsicWidth')) ?? 0),
      'int getMinimumHeight()': (drawable) => Math.max(0, numberOf(drawable.call('getIntrinsicHeight')) ?? 0),
      'boolean getPadding(Rect padding)': (drawable, out) => {
        out.set(drawable.padding);
        return drawable.padding.some((edge) => edge !== 0);
      },
      'boolean setState(int[] stateSet)': (drawable, state) => drawable.setState(state) === true,
      'boolean setLevel(int level)': (drawable, level) => drawable.setLevel(level) === true,
      'boolean setVisible(boolean visible, boolean restart)': (drawable, isVisible) => {
        const hasChanged = drawable.isVisible !== isVisible;
        drawable.isVisible = isVisible;
        return hasChanged;
      },
      'void setColorFilter(int color, PorterDuff.Mode mode)': (drawable, color, mode) =>
        drawable.call('setColorFilter', new PorterDuffColorFilter(color, mode)),
      'void clearColorFilter()': (drawable) => drawable.call('setColorFilter', null),
      'void setTint(int color)': (drawable, color) => drawable.call('setTintList', ColorStateList.of(color)),
      'void setTintList(ColorStateList? tint)': (drawable, tint) => (drawable.tint = tint),
      'void setTintMode(PorterDuff.Mode? tintMode)': (drawable, mode) => drawable.setTintMode(mode),
      'void setTintBlendMode(BlendMode? blendMode)': (drawable, mode) => (drawable.tintMode = mode ?? 'SRC_IN'),
      'void invalidateSelf()': (drawable) => drawable.tellCallback('invalidateDrawable'),
      'void scheduleSelf(Runnable what, long when)': (drawable, what, when) =>
        drawable.tellCallback('scheduleDrawable', what, when),
      'void unscheduleSelf(Runnable what)': (drawable, what) => drawable.tellCallback('unscheduleDrawable', what),
      'void getOutline(Outline outline)': (drawable, outline) => drawable.outline(outline),
      'Drawable mutate()': (drawable) => drawable,
      'Drawable.ConstantState? getConstantState()': (drawable) =>
        drawable instanceof BuiltInDrawable ? new ConstantState(drawable) : null,
      'int getLayoutDirection()': () => 0,
      'int getChangingConfigurations()': () => 0,
    },
  ),
  gettersOf('Drawable', [
    'Rect bounds',
    'int level',
    'int[] state',
    'boolean isVisible',
    'int alpha',
    'Drawable current',
  ]),
  gettersOf('Drawable', ['int intrinsicWidth', 'int intrinsicHeight', 'boolean isStateful']),
  accessorsOf('Drawable', ['ColorFilter? colorFilter', 'Drawable.Callback? callback', 'boolean isAutoMirrored']),
  emptyCallbacksOf('Drawable', [
    'void onBoundsChange(Rect bounds)',
    'boolean onStateChange(int[] state)',
    'boolean onLevelChange(int level)',
    'boolean onLayoutDirectionChanged(int layoutDirection)',
    'boolean setLayoutDirection(int layoutDirection)',
    'boolean canApplyTheme()',
    'boolean isProjected()',
    'void applyTheme(Object theme)',
  ]),
  withoutEffectOnPicture('Drawable', [
    'void jumpToCurrentState()',
    'void setHotspot(float x, float y)',
    'void setHotspotBounds(int left, int top, int right, int bottom)',
    'void setChangingConfigurations(int configs)',
    'void setDither(boolean dither)',
  ]),
  libraryClass(
    DRAWABLES,
    'Drawable.ConstantState',
    { host: ConstantState },
    {
      'new()': () => new ConstantState(),
      'Drawable? newDrawable()': ({ original }) => original?.copy() ?? null,
      'Drawable? newDrawable(Object res, Object theme = null)': (state, _resources, _theme, run) =>
        run.hostOf(run.invoke(state, 'newDrawable')) as Drawable | null,
      'int getChangingConfigurations()': () => 0,
    },
  ),
  libraryInterface(DRAWABLES, 'Drawable.Callback', [
    'void invalidateDrawable(Drawable who)',
    'void scheduleDrawable(Drawable who, Runnable what, long when)',
    'void unscheduleDrawable(Drawable who, Runnable what)',
  ]),
  libraryInterface(DRAWABLES, 'Animatable', ['void start()', 'void stop()', 'boolean isRunning()']),
  libraryInterface(DRAWABLES, 'Animatable2', [], { implements: ['Animatable'] }),
  typeAlias('androidx.vectordrawable.graphics.drawable', 'Animatable2Compat', 'Animatable2'),
  libraryClass('android.graphics', 'PixelFormat', {}, {}),
  intConstantsOf('PixelFormat', { ...Opacity, RGBA_8888: 1, RGB_565: 4 }),
];
