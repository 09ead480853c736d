import type { ClassType } from '../../interpreter/class-type';
import { sampleDrawable } from '../../library/android/framework/drawables/bitmap-drawable';
import { LayoutParams } from '../../library/android/framework/views/layout-params';
import { MATCH_PARENT } from '../../library/android/framework/views/measure-spec';
import type { View } from '../../library/android/framework/views/view';
import { plainView } from '../../library/android/framework/views/view-class';
import { ViewGroup } from '../../library/android/framework/views/view-group';
import { ImageView } from '../../library/android/framework/widgets/image-view';
import { mentions } from './concrete-class';

const SHAPES_ITS_CHILDREN = /clipPath|[cC]lipToOutline|[fF]oreground|beginRecording/;
const DRAWS_OVER_CHILDREN = ['draw', 'dispatchDraw', 'drawChild'];
const SHOWS_NO_PICTURE = /(Bar|Slider)$/;
const CHILD_HANDLING = ['addView', 'onViewAdded', 'generateDefaultLayoutParams'];

/** An ImageView gets a picture, and so does an empty layout that clips, masks or covers its children. */
export function supplySamplePicture(view: View, type: ClassType): void {
  const { run } = view;
  const overrides = (method: string): boolean => run.hasMethod(view, method, true);
  if (view instanceof ImageView) {
    // A device calls the override from ImageView's own constructor.
    if (view.drawable ? overrides('setImageDrawable') : !SHOWS_NO_PICTURE.test(type.simpleName))
      view.call('setImageDrawable', view.drawable ?? sampleDrawable('src', run));
  } else if (
    view instanceof ViewGroup &&
    view.children.length === 0 &&
    (mentions(type, SHAPES_ITS_CHILDREN) || (mentions(type, /Xfermode/) && DRAWS_OVER_CHILDREN.some(overrides))) &&
    !CHILD_HANDLING.some(overrides)
  ) {
    const child = plainView(ImageView, 'android.widget.ImageView', run);
    Object.assign(child, { drawable: sampleDrawable('child', run), scaleType: 'CENTER_CROP' });
    view.addView(child, -1, new LayoutParams(view.paramsClass, MATCH_PARENT, MATCH_PARENT));
  }
}
