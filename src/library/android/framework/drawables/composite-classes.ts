import { type Declaration, membersOf, typeAlias } from '../../../../interpreter/declare';
import type { Run } from '../../../../interpreter/run';
import { accessorsOf, gettersOf, intConstantsOf, withoutEffectOnPicture } from '../member-tables';
import { RESOURCE_IDS } from '../resources/ids';
import { AnimationDrawable, LevelListDrawable, StateListDrawable } from './choosing-drawables';
import { ColorDrawable } from './color-drawable';
import type { CompositeDrawable } from './composite-drawable';
import { Drawable } from './drawable';
import { builtInDrawable, DRAWABLES } from './drawable-class';
import { LayerDrawable } from './layer-drawable';
import {
  AdaptiveIconDrawable,
  CLIP_ORIENTATIONS,
  ClipDrawable,
  DrawableWrapper,
  InsetDrawable,
  RotateDrawable,
  ScaleDrawable,
} from './wrapper-drawables';

declare module '../../../../interpreter/declare' {
  interface HostTypes {
    LayerDrawable: LayerDrawable;
    RippleDrawable: LayerDrawable;
    StateListDrawable: StateListDrawable;
    LevelListDrawable: LevelListDrawable;
    AnimationDrawable: AnimationDrawable;
    DrawableWrapper: DrawableWrapper;
    InsetDrawable: InsetDrawable;
    ClipDrawable: ClipDrawable;
    ScaleDrawable: ScaleDrawable;
    RotateDrawable: RotateDrawable;
  }
}

/** A composite passes the requests of its parts on to its own callback. */
function composite(
  key: string,
  host: { readonly prototype: CompositeDrawable },
  interfaces: string[] = [],
): Declaration[] {
  const members = {
    'void invalidateDrawable(Drawable who)': (self: Drawable) => self.call('invalidateSelf'),
    'void scheduleDrawable(Drawable who, Runnable what, long when)': (
      self: Drawable,
      _who: Drawable,
      what: object,
      when: bigint,
    ) => self.call('scheduleSelf', what, when),
    'void unscheduleDrawable(Drawable who, Runnable what)': (self: Drawable, _who: Drawable, what: object) =>
      self.call('unscheduleSelf', what),
  };
  return [
    builtInDrawable(key, host, { implements: ['Drawable.Callback', ...interfaces] }),
    { kind: 'members', key, members, options: {} },
  ];
}

function orEmpty(drawable: unknown, run: Run): Drawable {
  return drawable instanceof Drawable ? drawable : new ColorDrawable(run, 0);
}

const WRAPPER = { extends: 'DrawableWrapper' };

export const compositeDrawableDeclarations: readonly Declaration[] = [
  ...composite('LayerDrawable', LayerDrawable),
  membersOf('LayerDrawable', {
    'new(Drawable[] layers)': (layers, run) => {
      const drawable = new LayerDrawable(run, `${DRAWABLES}.LayerDrawable`);
      for (const layer of layers.items) drawable.addLayer(orEmpty(run.hostOf(layer), run));
      return drawable;
    },
    'int addLayer(Drawable dr)': (drawable, part) => drawable.addLayer(part),
    'int getNumberOfLayers()': (drawable) => drawable.layers.length,
    'Drawable getDrawable(int index)': (drawable, index) => drawable.parts[drawable.checked(index)],
    'void setDrawable(int index, Drawable? drawable)': (drawable, index, part, run) =>
      drawable.replace(drawable.checked(index), orEmpty(part, run)),
    'int getId(int index)': (drawable, index) => drawable.layers[drawable.checked(index)].id,
    'void setId(int index, int id)': (drawable, index, id) => (drawable.layers[drawable.checked(index)].id = id),
    'int findIndexByLayerId(int id)': (drawable, id) => drawable.indexOfId(id),
    'Drawable? findDrawableByLayerId(int id)': (drawable, id) => drawable.parts[drawable.indexOfId(id)] ?? null,
    'boolean setDrawableByLayerId(int id, Drawable? drawable)': (drawable, id, part, run) => {
      const index = drawable.indexOfId(id);
      if (index >= 0) drawable.replace(index, orEmpty(part, run));
      return index >= 0;
    },
    'void setLayerInset(int index, int l, int t, int r, int b)': (drawable, index, left, top, right, bottom) =>
      (drawable.layers[drawable.checked(index)].insets = [left, top, right, bottom]),
    'void setLayerGravity(int index, int gravity)': (drawable, index, gravity) =>
      (drawable.layers[drawable.checked(index)].gravity = gravity),
    'void setLayerSize(int index, int w, int h)': (drawable, index, width, height) =>
      Object.assign(drawable.layers[drawable.checked(index)], { width, height }),
    'void setPaddingMode(int mode)': (drawable, mode) => (drawable.nestsPadding = mode === 0),
  }),
  intConstantsOf('LayerDrawable', { PADDING_MODE_NEST: 0, PADDING_MODE_STACK: 1 }),
  builtInDrawable('RippleDrawable', LayerDrawable, { extends: 'LayerDrawable' }),
  membersOf('RippleDrawable', {
    'new(Object color, Drawable? content, Drawable? mask)': (_color, content, mask, run) => {
      const id = run.state(RESOURCE_IDS).idOf('android:id/mask');
      const ripple = new LayerDrawable(run, `${DRAWABLES}.RippleDrawable`, id);
      if (content) ripple.addLayer(content);
      if (mask) ripple.addLayer(mask, { id });
      return ripple;
    },
  }),
  withoutEffectOnPicture('RippleDrawable', ['void setColor(Object color)', 'void setRadius(int radius)']),

  ...composite('StateListDrawable', StateListDrawable),
  membersOf('StateListDrawable', {
    'new()': (run) => new StateListDrawable(run),
    'void addState(int[] stateSet, Drawable? drawable)': (list, spec, part) => part && list.addChoice(spec, part),
  }),
  withoutEffectOnPicture('StateListDrawable', [
    'void setEnterFadeDuration(int ms)',
    'void setExitFadeDuration(int ms)',
  ]),
  ...composite('LevelListDrawable', LevelListDrawable),
  membersOf('LevelListDrawable', {
    'new()': (run) => new LevelListDrawable(run),
    'void addLevel(int low, int high, Drawable? drawable)': (list, low, high, part) =>
      part && list.addChoice([low, high], part),
  }),
  ...composite('AnimationDrawable', AnimationDrawable, ['Animatable']),
  membersOf('AnimationDrawable', {
    'new()': (run) => new AnimationDrawable(run),
    'void addFrame(Drawable frame, int duration)': (animation, frame, duration) => animation.addChoice(duration, frame),
    'int getNumberOfFrames()': (animation) => animation.parts.length,
    'void start()': (animation) => animation.start(),
    'void stop()': (animation) => animation.stop(),
  }),
  gettersOf('AnimationDrawable', ['boolean isRunning']),
  accessorsOf('AnimationDrawable', ['boolean isOneShot']),

  ...composite('DrawableWrapper', DrawableWrapper),
  membersOf('DrawableWrapper', { 'new(Drawable? dr)': (drawable, run) => new DrawableWrapper(run, drawable) }),
  accessorsOf('DrawableWrapper', ['Drawable? drawable']),
  typeAlias('androidx.appcompat.graphics.drawable', 'DrawableWrapperCompat', 'DrawableWrapper'),
  typeAlias('androidx.appcompat.graphics.drawable', 'DrawableWrapper', 'DrawableWrapper'),
  typeAlias('android.support.v7.graphics.drawable', 'DrawableWrapper', 'DrawableWrapper'),
  builtInDrawable('AdaptiveIconDrawable', AdaptiveIconDrawable, WRAPPER),
  builtInDrawable('InsetDrawable', InsetDrawable, WRAPPER),
  membersOf('InsetDrawable', {
    'new(Drawable? drawable, int inset)': (drawable, inset, run) =>
      Object.assign(new InsetDrawable(run, drawable), { insets: [inset, inset, inset, inset] as const }),
    'new(Drawable? drawable, int insetLeft, int insetTop, int insetRight, int insetBottom)': (
      drawable,
      left,
      top,
      right,
      bottom,
      run,
    ) => Object.assign(new InsetDrawable(run, drawable), { insets: [left, top, right, bottom] as const }),
  }),
  builtInDrawable('ClipDrawable', ClipDrawable, WRAPPER),
  intConstantsOf('ClipDrawable', CLIP_ORIENTATIONS),
  membersOf('ClipDrawable', {
    'new(Drawable? drawable, int gravity, int orientation)': (drawable, gravity, orientation, run) =>
      Object.assign(new ClipDrawable(run, drawable), { gravity, orientation }),
  }),
  builtInDrawable('ScaleDrawable', ScaleDrawable, WRAPPER),
  membersOf('ScaleDrawable', {
    'new(Drawable? drawable, int gravity, float scaleWidth, float scaleHeight)': (
      drawable,
      gravity,
      scaleWidth,
      scaleHeight,
      run,
    ) => Object.assign(new ScaleDrawable(run, drawable), { gravity, scaleWidth, scaleHeight }),
  }),
  builtInDrawable('RotateDrawable', RotateDrawable, WRAPPER),
  membersOf('RotateDrawable', { 'new()': (run) => new RotateDrawable(run, null) }),
  accessorsOf('RotateDrawable', [
    'float fromDegrees',
    'float toDegrees',
    'float pivotX',
    'float pivotY',
    'boolean isPivotXRelative',
    'boolean isPivotYRelative',
  ]),
];
