import type { ClassType } from '../../interpreter/class-type';
import { RESOURCES } from '../../library/android/framework/resources/app-resources';
import { AttributeSet } from '../../library/android/framework/resources/attributes';
import { layoutUses } from '../../project/resources/layout-uses';
import type { XmlNode } from '../../project/resources/xml';
import type { Stage } from '../target-runner';
import { askForChoice } from './choice';

export const SAMPLE_TEXT = 'Sample text';

const NO_LAYOUT = 'none';

/** What a use may say that would hide the view, or push it off a picture that is only its own size. */
const LEFT_OUT = [
  'android:visibility',
  'android:alpha',
  'android:rotation',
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

export function attributesFor(type: ClassType, use: XmlNode | undefined): AttributeSet {
  const values = new Map(use?.attributes);
  for (const name of LEFT_OUT) values.delete(name);
  if (type.isA('TextView') && !values.has('android:text')) values.set('android:text', SAMPLE_TEXT);
  return new AttributeSet(values, true);
}
