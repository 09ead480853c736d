/** Gives a view the content that an app would, so that the first picture shows something. */
import type { Type } from '../../interpreter/types';
import type { Instance } from '../../interpreter/values';
import { sampleDrawable } from '../../library/android/framework/drawables/bitmap-drawable';
import { LayoutParams } from '../../library/android/framework/views/layout-params';
import { MATCH_PARENT } from '../../library/android/framework/views/measure-spec';
import type { View } from '../../library/android/framework/views/view';
import { plainView } from '../../library/android/framework/views/view-class';
import { ViewGroup } from '../../library/android/framework/views/view-group';
import { ImageView } from '../../library/android/framework/widgets/image-view';
import { argumentsFor } from '../inputs/arguments';
import { sequenceOf } from '../inputs/input-kinds';
import type { Stage } from '../target-runner';
import { methodsOf } from '../targets/class-roles';
import { userClassesOf } from './concrete-class';
import { isPublic } from './properties';
import { surviving } from './surviving';

const CHILD_DRAWING = ['dispatchDraw', 'drawChild', 'draw'];
const CHILD_HANDLING = ['addView', 'onViewAdded', 'generateDefaultLayoutParams'];
const SUPPLIES_CONTENT = /^(set|update|submit|bind|init|load|show)/;

/** An ImageView gets a picture, and so does an empty layout that has a hand in drawing its children. */
export function supplySamplePicture(stage: Stage, view: View): void {
  const { interpreter } = stage;
  const overrides = (method: string): boolean => interpreter.hasMethod(view, method, true);
  if (view instanceof ImageView) {
    // A device calls the override from ImageView's own constructor.
    if (!view.drawable || overrides('setImageDrawable'))
      view.call('setImageDrawable', view.drawable ?? sampleDrawable('src', interpreter));
  } else if (
    view instanceof ViewGroup &&
    view.children.length === 0 &&
    CHILD_DRAWING.some(overrides) &&
    !CHILD_HANDLING.some(overrides)
  ) {
    const child = plainView(ImageView, 'android.widget.ImageView', interpreter);
    Object.assign(child, { drawable: sampleDrawable('child', interpreter), scaleType: 'CENTER_CROP' });
    view.addView(child, -1, new LayoutParams(view.paramsClass, MATCH_PARENT, MATCH_PARENT));
  }
}

/** For a view that drew nothing: calls its first method that takes a picture or a list of data, with samples. */
export function supplySampleContent(stage: Stage, instance: Instance): boolean {
  const { interpreter } = stage;
  for (const owner of userClassesOf(instance.type)) {
    if (!owner.origin) continue;
    const { source, declaration: within } = owner.origin;
    const method = methodsOf(within).find((each) => {
      if (!isPublic(each) || !SUPPLIES_CONTENT.test(each.name) || !each.body) return false;
      const types = each.parameters.flatMap(({ type, defaultValue }) =>
        type && !defaultValue ? [interpreter.resolveType(type, source, within)] : [],
      );
      return types.some(isContent) && types.every((type) => isContent(type) || isSimple(type));
    });
    if (!method) continue;
    const args = argumentsFor(stage, method.parameters, { source, within });
    surviving(stage, () => interpreter.callFunction(source, method, { owner, receiver: instance, arguments: args }));
    return true;
  }
  return false;
}

function isSimple(type: Type): boolean {
  return type.kind === 'primitive' || (type.kind === 'class' && type.type.key === 'String');
}

function isContent(type: Type): boolean {
  const element = sequenceOf(type)?.element;
  if (!element) return type.kind === 'class' && ['Bitmap', 'Drawable'].includes(type.type.key ?? '');
  return (
    isSimple(element) ||
    isContent(element) ||
    (element.kind === 'class' &&
      element.type.origin !== undefined &&
      !element.type.isAbstract &&
      !element.type.isInterface)
  );
}
