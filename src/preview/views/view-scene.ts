import type { Canvas } from '../../graphics/canvas/canvas';
import { DECOR_VIEW } from '../../library/android/framework/content/activity-window';
import type { MotionEvent } from '../../library/android/framework/input/motion-event';
import { exactly, makeSpec, Mode, WRAP_CONTENT } from '../../library/android/framework/views/measure-spec';
import type { View } from '../../library/android/framework/views/view';
import { drawAsChild, skipsOwnDrawing } from '../../library/android/framework/views/view-drawing';
import { paramsOf } from '../../library/android/framework/views/view-group';
import type { Size } from '../../trace/input-text';
import type { Stage } from '../target-runner';
import type { Scene } from './player';
import { surviving } from './surviving';

/** A view may measure itself far longer than anything could show. */
const LONGEST_SIDE = 6000;

/** A negative measurement reads back, through the mask, as more than this. */
const NEGATIVE_WHEN_MASKED = 0x7fffff;

/** One view, alone in a window the size of the screen. */
export class ViewScene implements Scene {
  private hasFocus = false;

  constructor(
    private readonly stage: Stage,
    private readonly view: View,
  ) {
    const parent = (view.parent = stage.interpreter.state(DECOR_VIEW));
    view.layoutParams = paramsOf(view).copyAs(parent.paramsClass);
  }

  get size(): Size {
    const [width, height] = [this.view.width, this.view.height].map((side) =>
      Math.max(1, Math.min(side, LONGEST_SIDE)),
    );
    return this.stage.chosenSize ?? { width, height };
  }

  /** A side that comes out as nothing, for want of content, is measured again with all the room there is. */
  layOut(): void {
    const { stage, view } = this;
    const room = stage.chosenSize ?? { width: stage.device.screenWidth, height: stage.device.screenHeight };
    const params = paramsOf(view);
    const specFor = (wanted: number, available: number): number => {
      if (stage.chosenSize) return exactly(available);
      const wraps = wanted === WRAP_CONTENT || stage.inputs.chosenValue('size') === 'wrap';
      return wraps ? makeSpec(available, Mode.AT_MOST) : exactly(wanted > 0 ? wanted : available);
    };
    const [widthSpec, heightSpec] = [specFor(params.width, room.width), specFor(params.height, room.height)];
    surviving(stage, () => view.measure(widthSpec, heightSpec));
    const isEmpty = (size: number, side: 0 | 1): boolean =>
      size <= view.padding[side] + view.padding[side + 2] || size > NEGATIVE_WHEN_MASKED;
    const [lacksWidth, lacksHeight] = [isEmpty(view.measuredWidth, 0), isEmpty(view.measuredHeight, 1)];
    if (!stage.chosenSize && (lacksWidth || lacksHeight)) {
      surviving(stage, () =>
        view.measure(lacksWidth ? exactly(room.width) : widthSpec, lacksHeight ? exactly(room.height) : heightSpec),
      );
    }
    surviving(stage, () =>
      view.call('layout', 0, 0, view.measuredWidth || room.width, view.measuredHeight || room.height),
    );
    // The window gets the focus after its first layout, and much code waits for that to read its size.
    if (!this.hasFocus) surviving(stage, () => gainWindowFocus(view));
    this.hasFocus = true;
  }

  draw(canvas: Canvas): void {
    const { stage, view, size } = this;
    if (skipsOwnDrawing(view) && stage.interpreter.hasMethod(view, 'onDraw', true)) {
      const message =
        'A device would skip this onDraw, as it does for any layout without a background. Call setWillNotDraw(false).';
      stage.note('will-not-draw', 'info', stage.site, message);
    }
    view.willNotDraw = false;
    // A view that begins faded out, to be shown later, would leave nothing to look at.
    view.alpha ||= Number(stage.chosenTime === undefined);
    drawAsChild(view, canvas, view.width < size.width || view.height < size.height);
  }

  touch(event: MotionEvent): boolean {
    return this.stage.interpreter.test(this.view.call('dispatchTouchEvent', event));
  }
}

function gainWindowFocus(view: View): void {
  view.call('onWindowFocusChanged', true);
  for (const child of [...view.children]) gainWindowFocus(child);
}
