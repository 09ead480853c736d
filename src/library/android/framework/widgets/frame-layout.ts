import { alignedStart, horizontalPart, verticalPart } from '../util/gravity';
import { LayoutParams, NO_GRAVITY } from '../views/layout-params';
import { childSpec, exactly, makeSpec, MATCH_PARENT, Mode, sizeOf } from '../views/measure-spec';
import { extentOf, outerSizeOf, paramsOf, placeAt, ViewGroup } from '../views/view-group';

export class FrameLayout extends ViewGroup {
  override get paramsClass(): string {
    return 'android.widget.FrameLayout.LayoutParams';
  }

  override defaultParams(): LayoutParams {
    return new LayoutParams(this.paramsClass, MATCH_PARENT, MATCH_PARENT);
  }

  override onMeasure(widthSpec: number, heightSpec: number): void {
    const children = this.placed;
    for (const child of children) this.measureChildWithMargins(child, widthSpec, heightSpec);
    this.wrapAround(
      [0, 1].map((axis) => Math.max(0, ...children.map((child) => outerSizeOf(child)[axis]))),
      widthSpec,
      heightSpec,
    );
    const filling = children.filter((child) => [paramsOf(child).width, paramsOf(child).height].includes(MATCH_PARENT));
    if (filling.length < 2) return;
    for (const child of filling)
      this.measureChildWithMargins(child, exactly(this.measuredWidth), exactly(this.measuredHeight));
  }

  override onLayout(): void {
    const [left, top, right, bottom] = this.contentBounds;
    for (const child of this.placed) {
      const { gravity: own, leftMargin, topMargin } = paramsOf(child);
      const gravity = own === NO_GRAVITY ? 0 : own;
      const [width, height] = outerSizeOf(child);
      const x = alignedStart(horizontalPart(gravity), width, left, right);
      placeAt(child, x + leftMargin, alignedStart(verticalPart(gravity), height, top, bottom) + topMargin);
    }
  }
}

/** Lets its child be as long as it likes along one axis. It scrolls by code, and not by touch. */
export class ScrollView extends FrameLayout {
  isFillViewport = this.attributes.boolean('android:fillViewport') ?? false;

  private get axis(): 0 | 1 {
    return this.javaClass.endsWith('HorizontalScrollView') ? 0 : 1;
  }

  override onMeasure(widthSpec: number, heightSpec: number): void {
    const { axis } = this;
    const child = this.placed.at(0);
    const specs = [widthSpec, heightSpec];
    if (!child) return this.wrapAround([0, 0], widthSpec, heightSpec);
    const { width, height, margins } = paramsOf(child);
    const used = (each: number): number => extentOf(this.padding)[each] + extentOf(margins)[each];
    const measureAlong = (spec: number): void => {
      const [across, down] = [width, height].map((wanted, each) =>
        each === axis ? spec : childSpec(specs[each], used(each), wanted),
      );
      child.measure(across, down);
    };
    measureAlong(makeSpec(sizeOf(specs[axis]), Mode.UNSPECIFIED));
    this.wrapAround(outerSizeOf(child), widthSpec, heightSpec);
    const room = [this.measuredWidth, this.measuredHeight][axis] - used(axis);
    if (this.isFillViewport && [child.measuredWidth, child.measuredHeight][axis] < room) measureAlong(exactly(room));
  }

  override scrollTo(x: number, y: number): void {
    const child = this.placed.at(0);
    const [across, down] = extentOf(this.padding);
    const within = (offset: number, range: number): number => Math.max(0, Math.min(offset, range));
    if (child)
      super.scrollTo(within(x, child.width + across - this.width), within(y, child.height + down - this.height));
  }
}
