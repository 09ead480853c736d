import { type Instance, numberOf } from '../../interpreter/values';
import type { Stage } from '../target-runner';
import { tentatively } from '../views/surviving';
import { askForValue } from './ask';
import type { Wanted } from './input-kinds';
import { fieldBehind, NAMES_AN_ID, settablesOf } from './settables';

/** A sample whose constructor takes nothing gets its numbers and texts as an app gives them, through its setters. */
export function fillBean(stage: Stage, bean: Instance, parent: Wanted): void {
  const { interpreter } = stage;
  const fields = new Map(interpreter.fieldsOf(bean));
  const settables = settablesOf(stage, bean.type);
  for (const { name, type, site } of new Map(settables.map((each) => [each.name, each])).values()) {
    const present = fieldBehind(name, fields);
    const isUnset = present === null || (present !== undefined && numberOf(present) === 0);
    if (!type || !isUnset || NAMES_AN_ID.test(name)) continue;
    const { origin, sample } = parent;
    const value = askForValue(stage, { name: `${parent.name}.${name}`, origin, type, site, sample });
    if (value !== undefined) tentatively(stage, () => interpreter.setProperty(bean, name, value));
  }
}
