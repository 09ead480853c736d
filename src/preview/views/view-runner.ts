import type { ClassType } from '../../interpreter/class-type';
import { Instance, type Value } from '../../interpreter/values';
import { AttributeSet } from '../../library/android/framework/resources/attributes';
import { THREADS } from '../../library/android/framework/time/threads';
import { LayoutParams } from '../../library/android/framework/views/layout-params';
import { View } from '../../library/android/framework/views/view';
import { plainView } from '../../library/android/framework/views/view-class';
import { ViewGroup } from '../../library/android/framework/views/view-group';
import { reactsToTouch } from '../../library/android/framework/views/view-input-members';
import { TextView } from '../../library/android/framework/widgets/text-view';
import { SCHEDULING } from '../../library/java/util/concurrency';
import type { Size } from '../../trace/input-text';
import type { ClassTarget } from '../found-target';
import { badInputMessage } from '../inputs/device-inputs';
import type { Stage } from '../target-runner';
import { startApplication } from './application';
import { Coaxer } from './coaxer';
import { concreteClassFor } from './concrete-class';
import { construct } from './construction';
import { showDrawable } from './drawable-runner';
import { addChildren, askForLayoutUse, attributesFor } from './layout-use';
import { LooseView } from './loose-view';
import { reportMissingBase } from './missing-base';
import { ownersOf } from './owners';
import { Player } from './player';
import { applyProperties } from './properties';
import { supplySamplePicture } from './sample-picture';
import { FULL_CONSTRUCTOR, INSIDE, SET_UP_INPUT, setUpLabels } from './set-up';
import { surviving } from './surviving';
import { ViewScene } from './view-scene';

/** Runs a `view` or a `drawable` target. Which it is, the class's real ancestry decides. */
export function runView(stage: Stage, { declaration }: ClassTarget): void {
  if (runInsideOwner(stage)) return;
  stage.interpreter.state(SCHEDULING).scheduler = stage.interpreter.state(THREADS);
  if (declaration.kind === 'function') {
    const view = new LooseView(stage);
    view.setUp();
    if (view.declares('onTouchEvent')) stage.acceptTouch();
    return show(stage, view);
  }
  startApplication(stage);
  const type = concreteClassFor(stage, stage.interpreter.classFor(stage.source, declaration));
  reportMissingBase(stage, type);
  if (type.isA('View')) showViewClass(stage, type);
  else showDrawable(stage, type);
}

/** Shows the View that the set-up names in the target's place, and gives whether it names one. */
export function runInsideOwner(stage: Stage): boolean {
  const label = setUpLabels(stage).find((each) => each.startsWith(INSIDE));
  if (label === undefined) return false;
  const owners = new Map(ownersOf(stage).map((type) => [INSIDE + type.simpleName, type]));
  const owner = owners.get(label);
  if (!owner) {
    const expected = owners.size > 0 ? [...owners.keys()].join(' or ') : 'no View here, as none nearby uses this class';
    stage.note('bad-input', 'error', stage.site, badInputMessage(SET_UP_INPUT, label, expected));
    return false;
  }
  stage.interpreter.state(SCHEDULING).scheduler = stage.interpreter.state(THREADS);
  startApplication(stage);
  reportMissingBase(stage, owner);
  showViewClass(stage, owner);
  return true;
}

/** A plain View that has been laid out, to be the `this` of code that was lifted out of one. */
export function standInView(stage: Stage, { width, height }: Size): Value {
  const view = plainView(View, 'android.view.View', stage.interpreter);
  view.setMeasuredDimension(width, height);
  return Object.assign(view, { right: width, bottom: height, isLaidOut: true, isAttachedToWindow: true });
}

/** An object of one of the user's View classes, ready to be handed to code that needs one. */
export function laidOutView(stage: Stage, type: ClassType, inputName: string): Value {
  return stage.unrecorded(() => {
    const instance = construct(stage, concreteClassFor(stage, type, inputName), new AttributeSet());
    const view = stage.interpreter.hostOf(instance);
    if (view instanceof View) new ViewScene(stage, view).layOut();
    return instance;
  });
}

function showViewClass(stage: Stage, type: ClassType): void {
  const use = askForLayoutUse(stage, type);
  const attributes = attributesFor(type, use);
  const instance = construct(stage, type, attributes, setUpLabels(stage).includes(FULL_CONSTRUCTOR));
  const view = stage.interpreter.hostOf(instance);
  if (!(instance instanceof Instance) || !(view instanceof View)) return;
  if (use) {
    view.layoutParams = LayoutParams.fromXml('android.view.ViewGroup.LayoutParams', view.context, attributes);
    if (view instanceof ViewGroup) surviving(stage, () => addChildren(stage, use, view));
  }
  surviving(stage, () => supplySamplePicture(view, type));
  // A device calls the override from TextView's own constructor.
  if (view instanceof TextView) surviving(stage, () => view.call('onTextChanged', view.text, 0, 0, view.text.length));
  // Code that looks its children up here needs those of a layout.
  if (use || !(view instanceof ViewGroup)) surviving(stage, () => view.call('onFinishInflate'));
  applyProperties(stage, instance);
  show(stage, view);
}

function show(stage: Stage, view: View): void {
  const scene = new ViewScene(stage, view);
  surviving(stage, () => view.attach());

  const instance = stage.interpreter.valueOf(view);
  new Player(stage, scene, instance instanceof Instance ? new Coaxer(stage, instance) : undefined).play();
  if (reactsToTouch(view)) stage.acceptTouch();
}
