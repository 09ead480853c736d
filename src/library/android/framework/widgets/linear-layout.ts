import { alignedStart, horizontalPart, verticalPart } from '../util/gravity';
import { LayoutParams, NO_GRAVITY } from '../views/layout-params';
import { childSpec, exactly, MATCH_PARENT, Mode, modeOf, WRAP_CONTENT } from '../views/measure-spec';
import type { View } from '../views/view';
import { extentOf, outerSizeOf, paramsOf, placeAt, ViewGroup } from '../views/view-group';

/** An orientation is also the index of its axis in a pair of width and height. */
export const Orientation = { HORIZONTAL: 0, VERTICAL: 1 } as const;

function wantedSizeOf(child: View): number[] {
  return [paramsOf(child).width, paramsOf(child).height];
}

function measuredSizeOf(view: View): number[] {
  return [view.measuredWidth, view.measuredHeight];
}

export class LinearLayout extends ViewGroup {
  orientation = this.attributes.int('android:orientation') ?? Orientation.HORIZONTAL;
  gravity = this.attributes.int('android:gravity') ?? 0;
  weightSum = this.attributes.float('android:weightSum') ?? -1;

  override get paramsClass(): string {
    return 'android.widget.LinearLayout.LayoutParams';
  }

  private get axes(): readonly [main: number, cross: number] {
    return this.orientation === Orientation.VERTICAL ? [1, 0] : [0, 1];
  }

  private get totalLength(): number {
    return this.placed.reduce((total, child) => total + outerSizeOf(child)[this.axes[0]], 0);
  }

  override defaultParams(): LayoutParams {
    return new LayoutParams(
      this.paramsClass,
      this.orientation === Orientation.VERTICAL ? MATCH_PARENT : WRAP_CONTENT,
      WRAP_CONTENT,
    );
  }

  override onMeasure(widthSpec: number, heightSpec: number): void {
    const [main, cross] = this.axes;
    const specs = [widthSpec, heightSpec];
    if ((this.attributes.string('android:showDividers') ?? 'none') !== 'none') {
      this.context.theme.resources.report('approximated', 'The dividers of a LinearLayout are left out.', 'info');
    }
    const wrap = (): void => {
      const thickness = Math.max(0, ...this.placed.map((child) => outerSizeOf(child)[cross]));
      this.wrapAround(
        main === 0 ? [this.totalLength, thickness] : [thickness, this.totalLength],
        widthSpec,
        heightSpec,
      );
    };
    let [used, weights] = [0, 0];
    for (const child of this.placed) {
      const { weight } = paramsOf(child);
      const wanted = wantedSizeOf(child)[main];
      weights += weight;
      const wraps = wanted === 0 && weight > 0 && modeOf(specs[main]) !== Mode.EXACTLY;
      const mainSpec = childSpec(
        specs[main],
        this.roomAround(child, main) + (weights > 0 ? 0 : used),
        wraps ? WRAP_CONTENT : wanted,
      );
      this.measureAlong(child, mainSpec, specs[cross]);
      used += outerSizeOf(child)[main];
    }
    wrap();
    if (weights > 0) this.shareOut(this.weightSum > 0 ? this.weightSum : weights, specs[cross]);
    if (weights > 0 && modeOf(specs[cross]) !== Mode.EXACTLY) wrap();
    if (modeOf(specs[cross]) === Mode.EXACTLY) return;
    for (const child of this.placed.filter((each) => wantedSizeOf(each)[cross] === MATCH_PARENT)) {
      this.measureAlong(child, exactly(measuredSizeOf(child)[main]), exactly(measuredSizeOf(this)[cross]));
    }
  }

  override onLayout(): void {
    const [main, cross] = this.axes;
    const content = this.contentBounds;
    const partOf = (gravity: number, axis: number): number => (axis === 0 ? horizontalPart : verticalPart)(gravity);
    let position = alignedStart(partOf(this.gravity, main), this.totalLength, content[main], content[main + 2]);
    for (const child of this.placed) {
      const { gravity, leftMargin, topMargin } = paramsOf(child);
      const size = outerSizeOf(child);
      const offset = alignedStart(
        partOf(gravity === NO_GRAVITY ? this.gravity : gravity, cross),
        size[cross],
        content[cross],
        content[cross + 2],
      );
      placeAt(child, (main === 0 ? position : offset) + leftMargin, (main === 0 ? offset : position) + topMargin);
      position += size[main];
    }
  }

  private shareOut(totalWeight: number, crossSpec: number): void {
    const [main] = this.axes;
    const weighted = this.placed.filter((child) => paramsOf(child).weight > 0);
    const ownLength = (child: View): number => (wantedSizeOf(child)[main] === 0 ? 0 : measuredSizeOf(child)[main]);
    const released = weighted.reduce((total, child) => total + measuredSizeOf(child)[main] - ownLength(child), 0);
    let spare = measuredSizeOf(this)[main] - extentOf(this.padding)[main] - this.totalLength + released;
    let weightLeft = totalWeight;
    for (const child of weighted) {
      const share = Math.trunc((paramsOf(child).weight * spare) / weightLeft);
      spare -= share;
      weightLeft -= paramsOf(child).weight;
      this.measureAlong(child, exactly(ownLength(child) + share), crossSpec);
    }
  }

  private roomAround(child: View, axis: number): number {
    return extentOf(this.padding)[axis] + extentOf(paramsOf(child).margins)[axis];
  }

  private measureAlong(child: View, mainSpec: number, parentCrossSpec: number): void {
    const [main, cross] = this.axes;
    const crossSpec = childSpec(parentCrossSpec, this.roomAround(child, cross), wantedSizeOf(child)[cross]);
    child.measure(main === 0 ? mainSpec : crossSpec, main === 0 ? crossSpec : mainSpec);
  }
}
