/** Turns the settable properties of a View or a Drawable into inputs. */
import { castNumber, primitiveNameOf } from '../../interpreter/numbers';
import type { RuntimeClass } from '../../interpreter/runtime-class';
import { classType, primitive, type PrimitiveName, type Type } from '../../interpreter/types';
import { double, type Instance, numberOf, type Site, Unknown, type Value } from '../../interpreter/values';
import { askForProperty } from '../inputs/ask';
import { inputKindOf } from '../inputs/input-kinds';
import { fieldBehind, settablesOf } from '../inputs/settables';
import type { Stage } from '../target-runner';
import { SAMPLE_TEXT, SHARE_TO_SHOW } from './layout-use';
import { NO_SAMPLES, SET_UP, setUpLabels } from './set-up';
import { surviving, tentatively } from './surviving';

const PROGRESS = /^(current|cur)?(progress|percent|percentage)(value)?$/i;

/** Offers each property with its present value, and sets those for which the user chose another. */
export function applyProperties(stage: Stage, instance: Instance): void {
  const { interpreter, inputs } = stage;
  const settables = settablesOf(stage, instance.type);
  const taken = new Set(inputs.list().flatMap(({ name, origin }) => (origin === 'device' ? [] : [name])));
  const delegated = new Set(settables.filter((each) => each.isDelegated).map(({ name }) => name));
  const fields = new Map(interpreter.fieldsOf(instance).filter(([name]) => !delegated.has(name)));
  const read = (name: string): Value | undefined =>
    fieldBehind(name, fields) ?? tentatively(stage, () => interpreter.getProperty(instance, name));
  const allowsSamples = !setUpLabels(stage).includes(NO_SAMPLES);
  const changes: (() => unknown)[] = [];
  for (const { name, type: declared, site } of settables) {
    if (taken.has(name)) continue;
    taken.add(name);
    // A getter may build what it gives, so one whose value could not be edited is left alone.
    if (declared && !inputKindOf(stage, { name, origin: 'property', type: declared, site })) continue;
    const present = read(name) ?? (declared?.kind === 'primitive' ? emptyValueOf(declared.name) : null);
    const type = declared ?? typeOf(stage, present);
    if (!type) continue;
    const lacksText = name === 'text' && read(name) === null;
    const lacksProgress = allowsSamples && PROGRESS.test(name) && numberOf(present) === 0;
    if (lacksProgress) interpreter.state(SET_UP).hasSamples = true;
    const shown = lacksProgress
      ? progressToShow(type, name, site, read)
      : lacksText && isText(type)
        ? SAMPLE_TEXT
        : undefined;
    const value = askForProperty(stage, { name, type, site, current: shown ?? present }) ?? shown;
    if (value !== undefined) changes.push(() => interpreter.setProperty(instance, name, value));
  }
  for (const change of changes) surviving(stage, change);
}

function isText(type: Type): boolean {
  return type.kind === 'class' && ['String', 'CharSequence'].includes(type.type.key ?? '');
}

function emptyValueOf(name: PrimitiveName): Value {
  return name === 'boolean' ? false : castNumber(0, name);
}

export function typeOf(stage: Stage, value: Value): Type | undefined {
  if (value === null || value instanceof Unknown) return undefined;
  const name = primitiveNameOf(value);
  return name ? primitive(name) : classType(stage.interpreter.classOf(value) as RuntimeClass);
}

/** A progress of zero shows nothing. Its scale is the view's maximum, or what the code suggests: 100 or 1. */
function progressToShow(
  type: Type,
  name: string,
  { source }: Site,
  read: (name: string) => Value | undefined,
): Value | undefined {
  if (type.kind !== 'primitive') return undefined;
  const maximum = ['max', 'maxProgress', 'progressMax', 'maxValue', 'total']
    .map((each) => numberOf(read(each) ?? null))
    .find(Boolean);
  const lines = source.text
    .toLowerCase()
    .split('\n')
    .filter((line) => line.includes(name.toLowerCase()));
  const isPercentage =
    type.name === 'int' || type.name === 'long' || lines.some((line) => /\b(100|3\.6)(\.0)?f?\b/.test(line));
  return castNumber(double(SHARE_TO_SHOW * (maximum ?? (isPercentage ? 100 : 1))), type.name);
}
