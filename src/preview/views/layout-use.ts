import type { ClassType } from '../../interpreter/class-type';
import type { RuntimeClass } from '../../interpreter/runtime-class';
import { RESOURCES } from '../../library/android/framework/resources/app-resources';
import { AttributeSet } from '../../library/android/framework/resources/attributes';
import { findViewClass, LayoutInflater, NOT_VIEWS } from '../../library/android/framework/views/layout-inflater';
import type { ViewGroup } from '../../library/android/framework/views/view-group';
import { layoutUses, viewClassOf } from '../../project/resources/layout-uses';
import type { XmlNode } from '../../project/resources/xml';
import type { Stage } from '../target-runner';
import { askForChoice } from './choice';

export const SAMPLE_TEXT = 'Sample text';

/** A progress of zero shows nothing, so it is shown at this share of its maximum. */
export const SHARE_TO_SHOW = 0.6;
const NO_LAYOUT = 'none';

/** What a use may say that would hide the view, or push it off a picture that is only its own size. */
const LEFT_OUT = [
  'android:visibility',
  'android:alpha',
  'android:rotation',
  'android:rotationX',
  'android:rotationY',
  'android:translationX',
  'android:translationY',
  'android:translationZ',
  'android:scaleX',
  'android:scaleY',
  'android:elevation',
];

/** Offers the places where the project's layouts use the class, and gives the chosen one. */
export function askForLayoutUse(stage: Stage, type: ClassType): XmlNode | undefined {
  const uses = layoutUses(type.binaryName, stage.interpreter.state(RESOURCES).table);
  if (uses.length === 0) return undefined;
  const choices = new Map<string, XmlNode | undefined>(uses.map(({ label, node }) => [label, node]));
  return askForChoice(stage, 'layout', choices.set(NO_LAYOUT, undefined));
}

/** Gives a layout the children that it has in this use, but for those from libraries that are not to be had. */
export function addChildren(stage: Stage, use: XmlNode, parent: ViewGroup): void {
  const isAvailable = (node: XmlNode): boolean => {
    if (node.tag === 'include' || NOT_VIEWS.includes(node.tag)) return true;
    const type = findViewClass(viewClassOf(node), stage.interpreter) as RuntimeClass | undefined;
    if (type && !type.isIncomplete) return true;
    stage.note(
      'approximated',
      'info',
      stage.site,
      `The layout puts a \`${viewClassOf(node)}\` inside this view. It is not available, and is left out.`,
    );
    return false;
  };
  const pruned = (node: XmlNode): XmlNode => ({ ...node, children: node.children.filter(isAvailable).map(pruned) });
  stage.unrecorded(() => new LayoutInflater(parent.context).inflateChildren(pruned(use), parent));
}

export function attributesFor(type: ClassType, use: XmlNode | undefined): AttributeSet {
  const values = new Map(use?.attributes);
  for (const name of LEFT_OUT) values.delete(name);
  if (type.isA('TextView') && !type.isA('CompoundButton') && !values.has('android:text'))
    values.set('android:text', SAMPLE_TEXT);
  const isAtZero = (values.get('android:progress') ?? '0') === '0';
  if (type.isA('ProgressBar') && isAtZero) {
    values.set('android:progress', String(Math.round(SHARE_TO_SHOW * (Number(values.get('android:max')) || 100))));
  }
  return new AttributeSet(values, true);
}
