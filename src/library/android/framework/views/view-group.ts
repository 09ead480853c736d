import type { Canvas } from '../../../../graphics/canvas/canvas';
import { indexOutOfBounds } from '../../../../graphics/exceptions';
import type { Position } from '../../../../graphics/geometry/bounds';
import { invert } from '../../../../graphics/geometry/matrix-algebra';
import { mapPoint } from '../../../../graphics/geometry/matrix-mapping';
import type { Value } from '../../../../interpreter/values';
import { JvmException } from '../../../../jvm/exception';
import type { Bounds } from '../../../../trace/geometry';
import { saving } from '../drawables/drawable';
import { Action, type MotionEvent } from '../input/motion-event';
import { uptimeMillis } from '../time/looper';
import { LayoutParams } from './layout-params';
import { childSpec, WRAP_CONTENT } from './measure-spec';
import { View, type ViewOrigin, Visibility } from './view';
import { drawAsChild, transformOf } from './view-drawing';
import { dispatchToSelf } from './view-input-members';

export class ViewGroup extends View {
  clipChildren: boolean;
  clipToPadding: boolean;
  isInterceptDisallowed = false;
  hierarchyListener: Value = null;
  isChildrenDrawingOrderEnabled = false;
  private readonly views: View[] = [];
  private touchTarget: View | undefined;

  constructor(origin: ViewOrigin) {
    super(origin);
    this.willNotDraw = true;
    this.clipChildren = this.attributes.boolean('android:clipChildren') ?? true;
    this.clipToPadding = this.attributes.boolean('android:clipToPadding') ?? true;
  }

  override get children(): readonly View[] {
    return this.views;
  }

  /** The qualified name of the parameters that its children need. */
  get paramsClass(): string {
    return 'android.view.ViewGroup.LayoutParams';
  }

  /** The children that take up room. */
  protected get placed(): View[] {
    return this.views.filter((child) => child.visibility !== Visibility.GONE);
  }

  defaultParams(): LayoutParams {
    return new LayoutParams(this.paramsClass, WRAP_CONTENT, WRAP_CONTENT);
  }

  addView(child: View, index: number, params: LayoutParams): void {
    if (child.parent) {
      throw new JvmException(
        'IllegalStateException',
        "The specified child already has a parent. You must call removeView() on the child's parent first.",
      );
    }
    if (index > this.views.length) throw indexOutOfBounds(`index=${index} count=${this.views.length}`);
    const fitting =
      this.call('checkLayoutParams', params) === true
        ? params
        : this.run.hostOf(this.call('generateLayoutParams', params));
    child.layoutParams = fitting instanceof LayoutParams ? fitting : params;
    child.parent = this;
    this.views.splice(index < 0 ? this.views.length : index, 0, child);
    this.requestLayout();
    if (this.isAttachedToWindow) child.attach();
    this.call('onViewAdded', child);
    if (this.hierarchyListener !== null) this.run.invoke(this.hierarchyListener, 'onChildViewAdded', [this, child]);
  }

  removeView(child: View | null): void {
    if (!child || child.parent !== this) return;
    child.detach();
    this.views.splice(this.views.indexOf(child), 1);
    child.parent = null;
    this.requestLayout();
    this.call('onViewRemoved', child);
    if (this.hierarchyListener !== null) this.run.invoke(this.hierarchyListener, 'onChildViewRemoved', [this, child]);
  }

  bringChildToFront(child: View): void {
    if (child.parent === this) this.views.push(...this.views.splice(this.views.indexOf(child), 1));
  }

  /** `used` is what padding alone does not account for, across and down. */
  measureChild(child: View, widthSpec: number, heightSpec: number, used: readonly [number, number] = [0, 0]): void {
    const { width, height } = paramsOf(child);
    const [across, down] = extentOf(this.padding);
    child.measure(childSpec(widthSpec, across + used[0], width), childSpec(heightSpec, down + used[1], height));
  }

  measureChildWithMargins(child: View, widthSpec: number, heightSpec: number, usedWidth = 0, usedHeight = 0): void {
    const [across, down] = extentOf(paramsOf(child).margins);
    this.measureChild(child, widthSpec, heightSpec, [across + usedWidth, down + usedHeight]);
  }

  dispatchDraw(canvas: Canvas): void {
    const childAt = (place: number): View | undefined =>
      this.views[Number(this.call('getChildDrawingOrder', this.views.length, place))];
    const ordered = this.isChildrenDrawingOrderEnabled
      ? this.views.flatMap((_, place) => childAt(place) ?? [])
      : this.views;
    const shown = ordered.filter((child) => child.visibility === Visibility.VISIBLE);
    if (shown.length === 0) return;
    const heightOf = (child: View): number => child.elevation + child.translationZ;
    saving(canvas, () => {
      const [left, top, right, bottom] = this.contentBounds;
      const { scrollX, scrollY } = this;
      if (this.clipToPadding && this.padding.some(Boolean))
        canvas.clipRect(left + scrollX, top + scrollY, right + scrollX, bottom + scrollY);
      for (const child of shown.sort((a, b) => heightOf(a) - heightOf(b)))
        this.call('drawChild', canvas, child, uptimeMillis(this.run));
    });
  }

  drawChild(canvas: Canvas, child: View): void {
    saving(canvas, () => {
      canvas.translate(child.left, child.top);
      drawAsChild(child, canvas, this.clipChildren);
    });
  }

  dispatchTouch(event: MotionEvent): boolean {
    const isDown = event.action === Action.DOWN;
    if (isDown) [this.touchTarget, this.isInterceptDisallowed] = [undefined, false];
    const target = this.touchTarget;
    const mayIntercept = (isDown || target) && !this.isInterceptDisallowed;
    const intercepts = mayIntercept && this.run.test(this.call('onInterceptTouchEvent', event));
    if (target) {
      if (intercepts) this.touchTarget = undefined;
      return this.sendTo(target, event, intercepts ? Action.CANCEL : event.action);
    }
    if (isDown && !intercepts) {
      this.touchTarget = this.views.findLast(
        (child) => this.isUnder(child, event) && this.sendTo(child, event, Action.DOWN),
      );
    }
    return this.touchTarget !== undefined || dispatchToSelf(this, event);
  }

  private inChild(child: View, { x, y }: MotionEvent): Position {
    const inverse = invert(transformOf(child).values);
    return inverse ? mapPoint(inverse, x + this.scrollX - child.left, y + this.scrollY - child.top) : [NaN, NaN];
  }

  private isUnder(child: View, event: MotionEvent): boolean {
    const [x, y] = this.inChild(child, event);
    return child.visibility === Visibility.VISIBLE && x >= 0 && y >= 0 && x < child.width && y < child.height;
  }

  private sendTo(child: View, event: MotionEvent, action: number): boolean {
    return this.run.test(child.call('dispatchTouchEvent', event.movedTo(...this.inChild(child, event), action)));
  }
}

export function paramsOf(child: View): LayoutParams {
  return (child.layoutParams ??= new LayoutParams('android.view.ViewGroup.LayoutParams'));
}

/** How much room a padding or a margin takes, across and down. */
export function extentOf([left, top, right, bottom]: Bounds): [number, number] {
  return [left + right, top + bottom];
}

/** A child's measured size with its margins. */
export function outerSizeOf(child: View): [number, number] {
  const [across, down] = extentOf(paramsOf(child).margins);
  return [child.measuredWidth + across, child.measuredHeight + down];
}

export function placeAt(child: View, left: number, top: number): void {
  child.call('layout', left, top, left + child.measuredWidth, top + child.measuredHeight);
}
