/** For each type that the user can edit: its control, its default, and how its text becomes a value. */
import { arrayFrom } from '../../interpreter/arrays';
import type { ClassType } from '../../interpreter/class-type';
import { castNumber } from '../../interpreter/numbers';
import { isObject, type PrimitiveName, type Type, typeName } from '../../interpreter/types';
import { Char, double, type Site, type Value } from '../../interpreter/values';
import { Decimal } from '../../jvm/decimal';
import { GrowableList } from '../../library/java/collections/list';
import type { Control, Input } from '../../trace/input';
import { readBoolean, readColor, readNumber, readNumbers, splitList } from '../../trace/input-text';
import { colorText } from '../../trace/snapshot-text';
import { composeInputKind } from '../compose/input-kinds';
import type { Stage } from '../target-runner';
import {
  isOutOfMaximum,
  rangeRequiredIn,
  suggestedBoolean,
  suggestedColor,
  suggestedNumber,
  suggestsColor,
} from './suggestions';

/** A value that the code needs and does not give. */
export interface Wanted {
  readonly name: string;
  readonly origin: Input['origin'];
  readonly type: Type;
  readonly site: Site;
  /** A second name to guess a default from, such as that of the parameter that it is passed for. */
  readonly hint?: string;
  /** The default that the code itself gives, as the text of an input. */
  readonly defaultText?: string;
  /** Its place among the samples that fill a list, which should not all be alike. */
  readonly sample?: number;
}

export interface InputKind {
  readonly control: Control;
  readonly defaultText: string;
  /** Completes "It takes …". */
  readonly expected: string;
  read(text: string): Value | undefined;
  /** The text of a value, where that is an object. */
  write?(value: Value): string | undefined;
}

type ClassKind = (stage: Stage, wanted: Wanted, type: ClassType) => InputKind;

const SAMPLE_SHARES = [0.5, 1.15, 0.75, 1.5, 1];
/** One length for every list, since code often takes values and their colours side by side. */
export const SAMPLES_IN_A_LIST = SAMPLE_SHARES.length;
const SAMPLE_WORDS = ['Alpha', 'Beta', 'Gamma', 'Delta', 'Epsilon'];

/** By library key. */
const CLASS_KINDS = new Map<string | undefined, ClassKind>([
  ['String', stringKind],
  ['CharSequence', stringKind],
  ['Number', (stage, wanted) => numberKind(stage, wanted, 'float')],
  ['BigDecimal', decimalKind],
  ['Rect', coordinatesKind('int', ['left', 'top', 'right', 'bottom'])],
  ['RectF', coordinatesKind('float', ['left', 'top', 'right', 'bottom'])],
  ['Point', coordinatesKind('int', ['x', 'y'])],
  ['PointF', coordinatesKind('float', ['x', 'y'])],
]);

export function inputKindOf(stage: Stage, wanted: Wanted): InputKind | undefined {
  const { type } = wanted;
  if (type.kind === 'primitive') return primitiveKind(stage, wanted, type.name);
  const sequence = sequenceOf(type);
  if (sequence) return sequenceKind(stage, wanted, sequence);
  // Data that takes anything, such as `val label: Any`, mostly prints it.
  if (isObject(type) && wanted.sample !== undefined && wanted.site.source.language === 'kotlin')
    return stringKind(stage, wanted);
  if (type.kind !== 'class') return undefined;
  if (type.type.constantNames?.length) return enumKind(stage, wanted, type.type, type.type.constantNames);
  return CLASS_KINDS.get(type.type.key)?.(stage, wanted, type.type) ?? composeInputKind(stage, wanted, type.type.key);
}

export interface Sequence {
  readonly element: Type;
  of(items: Value[]): Value;
}

/** How to make an array or a list of this type, if it is one. */
export function sequenceOf(type: Type): Sequence | undefined {
  if (type.kind === 'array') return { element: type.element, of: (items) => arrayFrom(typeName(type.element), items) };
  if (type.kind !== 'class' || type.typeArguments.length !== 1) return undefined;
  const isList = ['List', 'ArrayList', 'Collection', 'Iterable'].includes(type.type.key ?? '');
  return isList ? { element: type.typeArguments[0], of: (items) => new GrowableList(items) } : undefined;
}

function numberKind(stage: Stage, { name, hint, sample, site, origin }: Wanted, type: PrimitiveName): InputKind {
  const isIntegral = type !== 'float' && type !== 'double';
  const suggested = suggestedNumber(name, isIntegral || isOutOfMaximum(site.source.text, name), stage.surface, hint);
  const required = origin === 'parameter' ? rangeRequiredIn(site.source.text, name) : undefined;
  const isAllowed = !required || (required.min < suggested.value && suggested.value < required.max);
  const { value, ...range } = isAllowed ? suggested : { ...required, step: isIntegral ? 1 : required.step };
  const varied = value * (sample === undefined ? 1 : SAMPLE_SHARES[sample % SAMPLE_SHARES.length]);
  return {
    control: { kind: 'slider', ...range },
    defaultText: String(Number(varied.toFixed(range.step < 1 ? 2 : 0))),
    expected: isIntegral ? 'a whole number' : 'a number',
    read(text) {
      const number = readNumber(text, stage.device.density) ?? (isIntegral ? readColor(text) : undefined);
      if (number === undefined || (isIntegral && /^[-+]?\d*\.\d*[1-9]\d*f?$/.test(text))) return undefined;
      return castNumber(double(isIntegral ? Math.round(number) : number), type);
    },
  };
}

function decimalKind(stage: Stage, wanted: Wanted): InputKind {
  return { ...numberKind(stage, wanted, 'double'), read: (text) => Decimal.parse(text.trim()) };
}

export function colorKind(stage: Stage, { name, sample }: Wanted, valueOf: (argb: number) => Value): InputKind {
  const earlierColors = stage.inputs.list().filter((input) => input.control.kind === 'color' && input.name !== name);
  return {
    control: { kind: 'color' },
    defaultText: colorText(suggestedColor(name, sample ?? earlierColors.length)),
    expected: 'a colour such as #3366CC or #803366CC',
    read(text) {
      const argb = readColor(text) ?? (/^-?\d+$/.test(text) ? Number(text) | 0 : undefined);
      return argb === undefined ? undefined : valueOf(argb);
    },
  };
}

function primitiveKind(stage: Stage, wanted: Wanted, type: PrimitiveName): InputKind {
  if (type === 'boolean') {
    const defaultText = String(suggestedBoolean(wanted.name));
    return { control: { kind: 'switch' }, defaultText, expected: 'true or false', read: readBoolean };
  }
  if (type === 'char') {
    const read = (text: string): Value | undefined => (text.length === 1 ? Char.of(text.charCodeAt(0)) : undefined);
    return { control: { kind: 'text' }, defaultText: 'A', expected: 'one character', read };
  }
  const isColor = suggestsColor(wanted.name) || suggestsColor(wanted.hint ?? '');
  if (isColor && type === 'int') return colorKind(stage, wanted, (argb) => argb);
  if (isColor && type === 'long') return colorKind(stage, wanted, (argb) => BigInt(argb >>> 0));
  return numberKind(stage, wanted, type);
}

function stringKind(stage: Stage, wanted: Wanted): InputKind {
  const { name, hint = '', sample } = wanted;
  const word = sample === undefined ? 'Sample' : SAMPLE_WORDS[sample % SAMPLE_WORDS.length];
  const isColor = suggestsColor(name) || suggestsColor(hint);
  const defaultText = isColor ? colorText(suggestedColor(name, sample ?? 0)) : word;
  return { control: { kind: 'text' }, defaultText, expected: 'any text', read: (text) => text };
}

function enumKind(stage: Stage, { sample = 0 }: Wanted, type: ClassType, options: readonly string[]): InputKind {
  return {
    control: { kind: 'choice', options },
    // The first of the blend modes is CLEAR, which would show nothing.
    defaultText: options.includes('SRC_OVER') ? 'SRC_OVER' : options[sample % options.length],
    expected: `one of ${options.join(', ')}`,
    read(text) {
      const name = text.slice(text.lastIndexOf('.') + 1);
      const exact = options.indexOf(name);
      const index = exact >= 0 ? exact : options.findIndex((option) => option.toLowerCase() === name.toLowerCase());
      return stage.interpreter.constantsOf(type)[index];
    },
  };
}

function coordinatesKind(number: PrimitiveName, parts: readonly string[]): ClassKind {
  return (stage, { name }, type) => {
    // Each further rectangle or point lies a little on from the last, so that they overlap and all show.
    const earlier = stage.inputs.list().filter((input) => input.typeName === type.simpleName && input.name !== name);
    const unit = Math.round(Math.min(stage.surface.width, stage.surface.height) / 10);
    const numbers = (parts.length === 2 ? [2, 3] : [1, 1, 6, 5]).map((each) => (each + 2 * earlier.length) * unit);
    return {
      control: { kind: 'text' },
      defaultText: numbers.join(','),
      expected: `${parts.length} numbers: ${parts.join(',')}`,
      read(text) {
        const values = readNumbers(text, stage.device.density)?.map((each) => castNumber(double(each), number));
        return values?.length === parts.length
          ? stage.unobserved(() => stage.interpreter.construct(type, values))
          : undefined;
      },
    };
  };
}

function sequenceKind(stage: Stage, wanted: Wanted, { element, of }: Sequence): InputKind | undefined {
  const isText = element.kind === 'class' && element.type.key === 'String';
  if (element.kind !== 'primitive' && !isText) return undefined;
  const holdsPoints =
    element.kind === 'primitive' && /pts|points?$|src|dst/i.test(`${wanted.hint ?? ''} ${wanted.name}`);
  const name = suggestsColor(wanted.name) ? wanted.name : 'value';
  const kinds = SAMPLE_SHARES.flatMap(
    (_, sample) => inputKindOf(stage, { ...wanted, name, type: element, sample }) ?? [],
  );
  return {
    control: { kind: 'text' },
    defaultText: holdsPoints ? '100,100,400,150,450,400,150,350' : kinds.map((kind) => kind.defaultText).join(','),
    expected: `values with commas between them, each ${kinds[0].expected}`,
    read(text) {
      const items = (isText ? text.split(',') : splitList(text)).map((part) => kinds[0].read(part));
      return items.every((item) => item !== undefined) ? of(items) : undefined;
    },
  };
}
