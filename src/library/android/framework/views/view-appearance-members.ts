/** A View's drawing, background, transform and drawable state. */
import { Rect } from '../../../../graphics/geometry/rect';
import { blendModeOf } from '../../../../graphics/paint/blend';
import { type Declaration, libraryClass, membersOf } from '../../../../interpreter/declare';
import type { Run } from '../../../../interpreter/run';
import { checkElementCount } from '../../../../jvm/limits';
import { reportApproximation } from '../../canvas/run-links';
import { Property } from '../animation/property';
import { ColorDrawable } from '../drawables/color-drawable';
import { drawableById } from '../drawables/inflate';
import {
  accessorsOf,
  capitalized,
  emptyCallbacksOf,
  gettersOf,
  intConstantsOf,
  withoutEffectOnPicture,
} from '../member-tables';
import { RESOURCE_IDS } from '../resources/ids';
import type { View } from './view';
import { drawBehindScroll, drawView, outlineBackground, transformOf } from './view-drawing';

declare module '../../../../interpreter/declare' {
  interface HostTypes {
    ViewOutlineProvider: OutlineProvider;
  }
}

export const TRANSFORM_PROPERTIES = [
  'alpha',
  'translationX',
  'translationY',
  'translationZ',
  'rotation',
  'rotationX',
  'rotationY',
  'scaleX',
  'scaleY',
] as const;

const STATE_FLAGS = ['isEnabled', 'isSelected', 'isPressed', 'isActivated', 'isHovered'] as const;

class OutlineProvider {
  constructor(readonly follows: 'background' | 'bounds' | 'padding' = 'bounds') {}
}

export function stateIds(names: readonly string[], run: Run, extraSpace = 0): Int32Array {
  checkElementCount('An array', names.length + extraSpace);
  const ids = new Int32Array(names.length + Math.max(0, extraSpace));
  ids.set(names.map((name) => run.state(RESOURCE_IDS).platformAttribute(`state_${name}`)));
  return ids;
}

function stateSetter(flag: (typeof STATE_FLAGS)[number]): [string, unknown] {
  const set = (view: View, isOn: boolean): void => {
    if (view[flag] === isOn) return;
    view[flag] = isOn;
    view.call('refreshDrawableState');
    view.invalidate();
  };
  return [`void set${flag.slice('is'.length)}(boolean value)`, set];
}

function setFadingEdge(view: View, axis: 'Horizontal' | 'Vertical', isOn: boolean, run: Run): void {
  view[`is${axis}FadingEdgeEnabled`] = isOn;
  if (isOn) reportApproximation('Fading edges are not drawn.', run);
}

function propertyConstant(name: string): [string, unknown] {
  return [
    `static Property ${capitalized(name)
      .replace(/\B[A-Z]/g, '_$&')
      .toUpperCase()}`,
    () => new Property(name),
  ];
}

export const viewAppearanceDeclarations: readonly Declaration[] = [
  membersOf('View', {
    'void draw(Canvas canvas)': (view, canvas) => drawView(view, canvas),
    'void onDraw(Canvas? canvas)': (view, canvas) => canvas && view.onDraw(canvas),
    'void onDrawForeground(Canvas canvas)': (view, canvas) => drawBehindScroll(view, view.foreground, canvas),
    'boolean willNotDraw()': (view) => view.willNotDraw,
    'void setWillNotDraw(boolean willNotDraw)': (view, willNotDraw) => (view.willNotDraw = willNotDraw),
    'boolean isHardwareAccelerated()': (view) => view.isAttachedToWindow,
    'boolean isOpaque()': () => false,
    'void setLayerType(int layerType, Paint? paint)': (view, layerType, layerPaint) =>
      Object.assign(view, { layerType, layerPaint }),
    'void setLayerPaint(Paint? paint)': (view, paint) => (view.layerPaint = paint),

    'void setBackground(Drawable? background)': (view, drawable) => view.call('setBackgroundDrawable', drawable),
    'void setBackgroundDrawable(Drawable? background)': (view, drawable) => view.setBackground(drawable),

    'void setBackgroundResource(int resid)': (view, id) =>
      view.call('setBackground', id === 0 ? null : drawableById(id, view.context.theme)),
    'ColorStateList? getBackgroundTintList()': (view) => view.backgroundTint,
    'void setBackgroundTintList(ColorStateList? tint)': (view, tint) => {
      view.backgroundTint = tint;
      view.background?.call('setTintList', tint);
    },
    'void setBackgroundTintMode(PorterDuff.Mode? tintMode)': (view, mode) => {
      view.backgroundTintMode = mode ? blendModeOf(mode) : undefined;
      view.background?.setTintMode(mode);
    },

    'void setHorizontalFadingEdgeEnabled(boolean enabled)': (view, isOn, run) =>
      setFadingEdge(view, 'Horizontal', isOn, run),
    'void setVerticalFadingEdgeEnabled(boolean enabled)': (view, isOn, run) =>
      setFadingEdge(view, 'Vertical', isOn, run),
    'Matrix getMatrix()': transformOf,
    'float getZ()': (view) => view.elevation + view.translationZ,
    'void setZ(float z)': (view, z) => (view.translationZ = z - view.elevation),
    'Rect? getClipBounds()': ({ clipBounds }) => (clipBounds ? new Rect(...clipBounds) : null),
    'void setClipBounds(Rect? clipBounds)': (view, rect) => (view.clipBounds = rect?.bounds),
    'void setOutlineProvider(ViewOutlineProvider? provider)': (view, provider) => (view.outlineProvider = provider),
    'Object getOutlineProvider()': ({ outlineProvider }) =>
      outlineProvider === undefined ? new OutlineProvider('background') : outlineProvider,
    'void invalidateOutline()': (view) => view.invalidate(),

    'int[] getDrawableState()': (view) => view.drawableState(),
    'int[] onCreateDrawableState(int extraSpace)': (view, extraSpace, run) => stateIds(view.states, run, extraSpace),
    'void refreshDrawableState()': (view) => view.call('drawableStateChanged'),
    'static int[] mergeDrawableStates(int[] baseState, int[] additionalState)': (base, more) => {
      const used = base.findLastIndex((id) => id !== 0) + 1;
      base.set(more.subarray(0, base.length - used), used);
      return base;
    },
    'boolean verifyDrawable(Drawable who)': (view, drawable) =>
      drawable === view.background || drawable === view.foreground,
    'static int[] EMPTY_STATE_SET': (run) => stateIds([], run),
    'static int[] ENABLED_STATE_SET': (run) => stateIds(['enabled'], run),
    'static int[] SELECTED_STATE_SET': (run) => stateIds(['selected'], run),
    'static int[] FOCUSED_STATE_SET': (run) => stateIds(['focused'], run),
    'static int[] PRESSED_STATE_SET': (run) => stateIds(['pressed'], run),
    'static int[] PRESSED_ENABLED_STATE_SET': (run) => stateIds(['pressed', 'enabled'], run),
  }),
  membersOf(
    'View',
    {
      'void setBackgroundColor(int color)': (view, color, run) =>
        view.call('setBackground', new ColorDrawable(run, color)),
    },
    { traced: true },
  ),
  {
    kind: 'members',
    key: 'View',
    members: Object.fromEntries([
      ...STATE_FLAGS.map(stateSetter),
      ...[...TRANSFORM_PROPERTIES, 'x', 'y', 'z'].map(propertyConstant),
    ]),
    options: {},
  },
  gettersOf('View', [
    'Drawable? background',
    'int layerType',
    'boolean isHorizontalFadingEdgeEnabled',
    'boolean isVerticalFadingEdgeEnabled',
    ...STATE_FLAGS.map((flag) => `boolean ${flag}` as const),
  ]),
  accessorsOf(
    'View',
    TRANSFORM_PROPERTIES.map((name) => `float ${name}` as const),
  ),
  accessorsOf('View', [
    'Drawable? foreground',
    'float pivotX',
    'float pivotY',
    'float elevation',
    'int outlineSpotShadowColor',
    'int outlineAmbientShadowColor',
    'float cameraDistance',
    'boolean clipToOutline',
    'boolean isDuplicateParentStateEnabled',
  ]),
  emptyCallbacksOf('View', [
    'void dispatchDraw(Canvas? canvas)',
    'void drawableStateChanged()',
    'void drawableHotspotChanged(float x, float y)',
  ]),
  withoutEffectOnPicture('View', [
    'void buildLayer()',
    'void setFadingEdgeLength(int length)',
    'void setForceDarkAllowed(boolean allow)',
  ]),
  intConstantsOf('View', { LAYER_TYPE_NONE: 0, LAYER_TYPE_SOFTWARE: 1, LAYER_TYPE_HARDWARE: 2 }),

  libraryClass(
    'android.view',
    'ViewOutlineProvider',
    { host: OutlineProvider },
    {
      'new()': () => new OutlineProvider(),
      'static ViewOutlineProvider BACKGROUND': () => new OutlineProvider('background'),
      'static ViewOutlineProvider BOUNDS': () => new OutlineProvider('bounds'),
      'static ViewOutlineProvider PADDED_BOUNDS': () => new OutlineProvider('padding'),
      'void getOutline(View view, Outline outline)': ({ follows }, view, outline) => {
        if (follows === 'background') outlineBackground(view, outline);
        else outline.setRoundRect(follows === 'padding' ? view.contentBounds : [0, 0, view.width, view.height], 0);
      },
    },
  ),
];
