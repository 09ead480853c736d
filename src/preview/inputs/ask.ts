import { typeName, type Type } from '../../interpreter/types';
import { Char, Double, EnumConstant, Float, numberOf, type Value } from '../../interpreter/values';
import { doubleText, floatText } from '../../jvm/number-text';
import type { Control } from '../../trace/input';
import { readNumber } from '../../trace/input-text';
import { colorText } from '../../trace/snapshot-text';
import type { Stage } from '../target-runner';
import { badInputMessage, DEVICE_INPUT_NAMES } from './device-inputs';
import { inputKindOf, type InputKind, type Wanted } from './input-kinds';

/** Offers a control and gives its value; undefined if the type is not one that can be edited. */
export function askForValue(stage: Stage, wanted: Wanted): Value | undefined {
  const kind = inputKindOf(stage, wanted);
  if (!kind) return undefined;
  const ownDefault = wanted.defaultText !== undefined && kind.read(wanted.defaultText) !== undefined;
  const defaultText = ownDefault ? (wanted.defaultText as string) : kind.defaultText;
  return offer(stage, wanted, kind, defaultText) ?? kind.read(defaultText);
}

/** Offers a control for what the code gives a value of its own, and gives a value only if the user chose one. */
export function askForOverride(stage: Stage, wanted: Wanted & { readonly defaultText: string }): Value | undefined {
  const kind = inputKindOf(stage, wanted);
  return kind && offer(stage, wanted, kind, wanted.defaultText);
}

/** The same for a settable property, whose default is its `current` value. */
export function askForProperty(
  stage: Stage,
  property: Pick<Wanted, 'name' | 'type' | 'site'> & { readonly current: Value },
  origin: 'property' | 'state' = 'property',
): Value | undefined {
  const wanted = { ...property, origin };
  const kind = inputKindOf(stage, wanted);
  const current = stage.interpreter.hostOf(property.current);
  const defaultText = kind && (kind.write?.(current) ?? inputTextOf(current, kind.control));
  return kind && defaultText !== undefined ? offer(stage, wanted, kind, defaultText) : undefined;
}

/** `Region.Op` says more than `Op`. */
export function inputTypeName(type: Type): string {
  return type.kind === 'class' ? type.type.qualifiedName.replace(/^([a-z]\w*\.)+/, '') : typeName(type);
}

function offer(stage: Stage, wanted: Wanted, kind: InputKind, defaultText: string): Value | undefined {
  const { origin, type, site } = wanted;
  const clashes = DEVICE_INPUT_NAMES.includes(wanted.name);
  const name = clashes ? `${origin}.${wanted.name}` : wanted.name;
  const control = fitted(kind, defaultText, stage.device.density);
  const argb = control.kind === 'color' ? numberOf(kind.read(defaultText) ?? null) : undefined;
  const defaultValue = argb === undefined ? defaultText : colorText(argb);
  stage.inputs.ask({ name, origin, typeName: inputTypeName(type), control, defaultValue });

  const chosen = stage.inputs.chosenValue(name);
  // `size=40` cannot be the canvas's size, and `time=500` may as well be both.
  const shared = clashes && chosen === undefined ? stage.inputs.chosenValue(wanted.name) : undefined;
  const value = kind.read(chosen ?? shared ?? defaultText);
  if (chosen !== undefined && value === undefined)
    stage.note('bad-input', 'error', site, badInputMessage(name, chosen, kind.expected));
  return (chosen ?? shared) === undefined ? undefined : value;
}

/** A slider reaches its default, and a default that the control cannot show, such as `8.dp * 2`, gets a text box. */
function fitted({ control, read }: InputKind, defaultText: string, density: number): Control {
  if (read(defaultText) === undefined && control.kind !== 'color') return { kind: 'text' };
  if (control.kind !== 'slider') return control;
  const value = readNumber(defaultText, control.unit ? 1 : density) ?? 0;
  const max = value > control.max ? Math.ceil(value * 2) : control.max;
  return { ...control, max, min: value < control.min ? Math.floor(Math.min(value * 2, 0)) : control.min };
}

function inputTextOf(value: Value, control: Control): string | undefined {
  if (typeof value === 'number' && control.kind === 'color') return colorText(value);
  if (value instanceof Float) return floatText(value.value).replace(/\.0$/, '');
  if (value instanceof Double) return doubleText(value.value).replace(/\.0$/, '');
  if (value instanceof Char) return String.fromCharCode(value.code);
  if (value instanceof EnumConstant) return value.name;
  if (value === null) return control.kind === 'text' ? '' : undefined;
  return typeof value === 'object' ? undefined : String(value);
}
