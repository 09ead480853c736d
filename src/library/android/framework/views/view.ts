import type { Canvas } from '../../../../graphics/canvas/canvas';
import { BLACK } from '../../../../graphics/color/color-int';
import type { Paint } from '../../../../graphics/paint/paint';
import type { Run } from '../../../../interpreter/run';
import { numberOf, type Value } from '../../../../interpreter/values';
import { JvmException } from '../../../../jvm/exception';
import type { BlendMode } from '../../../../trace/drawing';
import type { Bounds } from '../../../../trace/geometry';
import type { Transformation } from '../animation/tween';
import type { Context } from '../content/context';
import { type Drawable, insetBy } from '../drawables/drawable';
import { drawableAttribute, drawableIn } from '../drawables/inflate';
import { Attributes, type AttributeSet } from '../resources/attributes';
import { colorsIn, ColorStateList } from '../resources/color-state-list';
import { tintModeOf } from '../resources/mode-attributes';
import type { LayoutParams } from './layout-params';
import { defaultSize, MEASURED_SIZE_MASK, resolveSize } from './measure-spec';
import type { ViewGroup } from './view-group';
import { WINDOW, type Window } from './window';

export const Visibility = { VISIBLE: 0, INVISIBLE: 4, GONE: 8 } as const;
export const NO_ID = -1;

export const TextAlignment = {
  TEXT_ALIGNMENT_INHERIT: 0,
  TEXT_ALIGNMENT_GRAVITY: 1,
  TEXT_ALIGNMENT_TEXT_START: 2,
  TEXT_ALIGNMENT_TEXT_END: 3,
  TEXT_ALIGNMENT_CENTER: 4,
  TEXT_ALIGNMENT_VIEW_START: 5,
  TEXT_ALIGNMENT_VIEW_END: 6,
} as const;

/** The platform's attributes that the previewed view offers as inputs, where its class has them. */
const OFFERED = [
  'padding',
  'background',
  'text',
  'hint',
  'textSize',
  'textColor',
  'src',
  'scaleType',
  'progress',
  'checked',
];

/** What a view is constructed from. */
export interface ViewOrigin {
  readonly run: Run;
  readonly javaClass: string;
  readonly context: Context;
  readonly attributeSet: AttributeSet | null;
  readonly styleAttribute: number;
  readonly styleResource: number;
}

/** The host of every View. Its methods are the platform's own; `call` reaches the user's overrides of them. */
export class View {
  readonly run: Run;
  readonly javaClass: string;
  readonly context: Context;
  readonly window: Window;
  parent: ViewGroup | null = null;
  layoutParams: LayoutParams | null = null;
  id: number;
  readonly tags = new Map<number | undefined, Value>();

  left = 0;
  top = 0;
  right = 0;
  bottom = 0;
  scrollX = 0;
  scrollY = 0;
  padding: Bounds;
  minimumWidth: number;
  minimumHeight: number;
  measuredWidthAndState = 0;
  measuredHeightAndState = 0;
  isLaidOut = false;
  isAttachedToWindow = false;

  visibility: number;
  background: Drawable | null;
  backgroundTint: ColorStateList | null;
  backgroundTintMode: BlendMode | undefined;
  foreground: Drawable | null;
  alpha: number;
  translationX: number;
  translationY: number;
  translationZ: number;
  elevation: number;
  rotation: number;
  rotationX: number;
  rotationY: number;
  scaleX: number;
  scaleY: number;
  cameraDistance: number;
  /** Undefined stands for the centre. */
  pivot: [x: number | undefined, y: number | undefined];
  clipBounds: Bounds | undefined;
  clipToOutline: boolean;
  outlineSpotShadowColor = BLACK;
  outlineAmbientShadowColor = BLACK;
  /** Undefined stands for the default, which follows the background. */
  outlineProvider: Value | undefined;
  layerType: number;
  layerPaint: Paint | null = null;
  willNotDraw = false;
  /** What a running tween animation does to it. */
  tween: Transformation | undefined;

  isEnabled: boolean;
  isSelected = false;
  isPressed = false;
  isActivated = false;
  isFocused = false;
  isHovered = false;
  isClickable: boolean;
  isLongClickable = false;
  isFocusable = false;
  isHorizontalFadingEdgeEnabled = false;
  isVerticalFadingEdgeEnabled = false;
  isFocusableInTouchMode = false;
  isDuplicateParentStateEnabled = false;
  contentDescription: Value = null;
  overScrollMode = 1;
  importantForAccessibility = 0;
  textAlignment: number;
  touchListener: Value = null;
  clickListener: Value = null;
  longClickListener: Value = null;
  focusListener: Value = null;
  scrollListener: Value = null;
  readonly layoutListeners = new Set<Value>();
  readonly attachListeners = new Set<Value>();
  protected readonly attributes: Attributes;
  private hasMeasurement = false;

  constructor({ run, javaClass, context, attributeSet, ...defaults }: ViewOrigin) {
    this.run = run;
    this.javaClass = javaClass;
    this.context = context;
    this.window = run.state(WINDOW);
    const attributes = Attributes.styled(
      context.theme,
      attributeSet,
      defaults,
      OFFERED.map((name) => `android:${name}`),
    );
    this.attributes = attributes;
    this.id = attributes.resourceId('android:id') ?? NO_ID;
    this.background = drawableIn(attributes.value('android:background', 'color'), context.theme);
    this.foreground = drawableAttribute(attributes, 'android:foreground');
    this.backgroundTint = attributes.colors('backgroundTint') ?? attributes.colors('android:backgroundTint') ?? null;
    this.backgroundTintMode = tintModeOf(attributes, 'android:backgroundTintMode');
    if (this.background && this.backgroundTint) this.background.tint = this.backgroundTint;
    if (this.background && this.backgroundTintMode) this.background.tintMode = this.backgroundTintMode;
    this.padding = attributes.edges((side) => `android:padding${side}`, this.background?.padding);
    this.minimumWidth = attributes.pixelSize('android:minWidth') ?? 0;
    this.minimumHeight = attributes.pixelSize('android:minHeight') ?? 0;
    this.visibility = (attributes.int('android:visibility') ?? 0) * Visibility.INVISIBLE;
    this.alpha = attributes.float('android:alpha') ?? 1;
    this.rotation = attributes.float('android:rotation') ?? 0;
    this.rotationX = attributes.float('android:rotationX') ?? 0;
    this.rotationY = attributes.float('android:rotationY') ?? 0;
    this.translationX = attributes.pixels('android:translationX') ?? 0;
    this.translationY = attributes.pixels('android:translationY') ?? 0;
    this.translationZ = attributes.pixels('android:translationZ') ?? 0;
    this.pivot = [attributes.pixels('android:transformPivotX'), attributes.pixels('android:transformPivotY')];
    this.clipToOutline = attributes.boolean('android:clipToOutline') ?? false;
    this.layerType = attributes.int('android:layerType') ?? 0;
    this.tags.set(undefined, attributes.string('android:tag') ?? null);
    this.scaleX = attributes.float('android:scaleX') ?? 1;
    this.scaleY = attributes.float('android:scaleY') ?? 1;
    this.elevation = attributes.pixels('android:elevation') ?? 0;
    this.cameraDistance = 1280 * context.theme.resources.device.density;
    this.textAlignment = attributes.int('android:textAlignment') ?? TextAlignment.TEXT_ALIGNMENT_GRAVITY;
    this.isEnabled = attributes.boolean('android:enabled') ?? true;
    this.isClickable = attributes.boolean('android:clickable') ?? false;
  }

  get width(): number {
    return this.right - this.left;
  }

  get height(): number {
    return this.bottom - this.top;
  }

  get contentBounds(): Bounds {
    return insetBy([0, 0, this.width, this.height], this.padding);
  }

  get measuredWidth(): number {
    return this.measuredWidthAndState & MEASURED_SIZE_MASK;
  }

  get measuredHeight(): number {
    return this.measuredHeightAndState & MEASURED_SIZE_MASK;
  }

  get suggestedMinimumWidth(): number {
    return Math.max(this.minimumWidth, this.background?.size()[0] ?? 0);
  }

  get suggestedMinimumHeight(): number {
    return Math.max(this.minimumHeight, this.background?.size()[1] ?? 0);
  }

  get pivotX(): number {
    return this.pivot[0] ?? this.width / 2;
  }

  set pivotX(x: number) {
    this.pivot[0] = x;
  }

  get pivotY(): number {
    return this.pivot[1] ?? this.height / 2;
  }

  set pivotY(y: number) {
    this.pivot[1] = y;
  }

  get children(): readonly View[] {
    return [];
  }

  /** The names of the states that are on, as in `state_pressed`. */
  get states(): string[] {
    if (this.isDuplicateParentStateEnabled && this.parent) return this.parent.states;
    const {
      isEnabled: enabled,
      isSelected: selected,
      isPressed: pressed,
      isActivated: activated,
      isFocused: focused,
    } = this;
    return Object.entries({ enabled, selected, pressed, activated, focused }).flatMap(([name, isOn]) =>
      isOn ? [name] : [],
    );
  }

  call(method: string, ...args: Value[]): Value {
    return this.run.invoke(this, method, args);
  }

  dp(size: number): number {
    return Math.round(size * this.context.theme.resources.device.density);
  }

  protected themeColor(attribute: string): ColorStateList {
    const { theme } = this.context;
    return colorsIn(theme.resolve(`?android:${attribute}`), theme) ?? ColorStateList.of(BLACK);
  }

  invalidate(): void {
    this.window.needsDraw = true;
  }

  requestLayout(): void {
    this.window.needsLayout = this.window.needsDraw = true;
  }

  measure(widthSpec: number, heightSpec: number): void {
    this.hasMeasurement = false;
    this.call('onMeasure', widthSpec, heightSpec);
    if (this.hasMeasurement) return;
    const name = this.run.classOf(this.run.valueOf(this) ?? this).binaryName;
    throw new JvmException(
      'IllegalStateException',
      `${name}#onMeasure() did not set the measured dimension by calling setMeasuredDimension()`,
    );
  }

  onMeasure(widthSpec: number, heightSpec: number): void {
    const minimum = (axis: string): number => numberOf(this.call(`getSuggestedMinimum${axis}`)) ?? 0;
    this.setMeasuredDimension(defaultSize(minimum('Width'), widthSpec), defaultSize(minimum('Height'), heightSpec));
  }

  /** Measures the view as its content, of this width and height, with its padding. */
  protected wrapAround([width, height]: readonly number[], widthSpec: number, heightSpec: number): void {
    const [left, top, right, bottom] = this.padding;
    this.setMeasuredDimension(
      resolveSize(Math.max(width + left + right, this.suggestedMinimumWidth), widthSpec),
      resolveSize(Math.max(height + top + bottom, this.suggestedMinimumHeight), heightSpec),
    );
  }

  setMeasuredDimension(width: number, height: number): void {
    this.measuredWidthAndState = width;
    this.measuredHeightAndState = height;
    this.hasMeasurement = true;
  }

  layout(...frame: Bounds): void {
    const before: Bounds = [this.left, this.top, this.right, this.bottom];
    this.call('onLayout', this.call('setFrame', ...frame), ...frame);
    this.isLaidOut = true;
    for (const listener of [...this.layoutListeners])
      this.run.invoke(listener, 'onLayoutChange', [this, ...frame, ...before]);
  }

  /** Gives whether that moved or resized it. */
  setFrame(frame: Bounds): boolean {
    const { left, top, width, height } = this;
    [this.left, this.top, this.right, this.bottom] = frame;
    const isResized = width !== this.width || height !== this.height;
    if (isResized) this.call('onSizeChanged', this.width, this.height, width, height);
    return isResized || left !== this.left || top !== this.top;
  }

  onLayout(): void {
    // A plain view has no children to place.
  }

  onDraw(_canvas: Canvas): void {
    // A plain view has nothing of its own to draw.
  }

  attach(): void {
    if (this.isAttachedToWindow) return;
    this.isAttachedToWindow = true;
    this.call('onAttachedToWindow');
    for (const listener of [...this.attachListeners]) this.run.invoke(listener, 'onViewAttachedToWindow', [this]);
    this.call('onWindowVisibilityChanged', Visibility.VISIBLE);
    this.call('onVisibilityAggregated', this.visibility === Visibility.VISIBLE);
    this.call('onVisibilityChanged', this, this.visibility);
    for (const child of [...this.children]) child.attach();
    this.call('refreshDrawableState');
  }

  detach(): void {
    if (!this.isAttachedToWindow) return;
    for (const child of [...this.children]) child.detach();
    this.call('onDetachedFromWindow');
    for (const listener of [...this.attachListeners]) this.run.invoke(listener, 'onViewDetachedFromWindow', [this]);
    this.isAttachedToWindow = false;
  }

  setVisibility(visibility: number): void {
    if (visibility === this.visibility) return;
    this.visibility = visibility;
    this.requestLayout();
    if (this.isAttachedToWindow) this.call('onVisibilityChanged', this, visibility);
  }

  setBackground(drawable: Drawable | null): void {
    this.background = drawable;
    if (drawable) drawable.callback = this;
    if (this.backgroundTint) drawable?.call('setTintList', this.backgroundTint);
    if (drawable && this.backgroundTintMode) drawable.tintMode = this.backgroundTintMode;
    if (drawable?.padding.some((edge) => edge !== 0)) this.padding = drawable.padding;
    this.requestLayout();
  }

  scrollTo(x: number, y: number): void {
    const { scrollX, scrollY } = this;
    if (x === scrollX && y === scrollY) return;
    [this.scrollX, this.scrollY] = [x, y];
    this.call('onScrollChanged', x, y, scrollX, scrollY);
    if (this.scrollListener !== null)
      this.run.invoke(this.scrollListener, 'onScrollChange', [this, x, y, scrollX, scrollY]);
    this.invalidate();
  }

  drawableState(): Int32Array {
    const state = this.call('onCreateDrawableState', 0);
    return state instanceof Int32Array ? state : new Int32Array();
  }

  findView(matches: (view: View) => boolean): View | null {
    if (matches(this)) return this;
    return this.children.reduce<View | null>((found, child) => found ?? child.findView(matches), null);
  }
}
