/** Guesses from the text of a class which of its members fill the fields that its drawing lacks. */
import { Rect } from '../../graphics/geometry/rect';
import { RectF } from '../../graphics/geometry/rect-f';
import { arrayLength, isArray } from '../../interpreter/arrays';
import { Instance, numberOf, type Value } from '../../interpreter/values';
import { siteIn, textAt } from '../locations';
import type { Stage } from '../target-runner';
import { methodsOf } from '../targets/class-roles';
import { takesCanvas } from '../targets/outline';
import { userClassesOf } from './concrete-class';
import { possibleCallsOn, type SetUpCall } from './set-up';

const NO_SET_UP =
  /^(get|is|has|dispatch|reset|clear|stop|cancel|remove|release|destroy|recycle|hide|dismiss|on(Measure|Layout|Size|Touch|Intercept|Key|Attached|Detached|Restore|Save|Window|Visibility|Finish|Animation|Dismiss|Destroy))|Listener|Callback|Debug|Typeface|Interpolator/;
const LAYS_OUT = /^on(Measure|Layout|SizeChanged)$/;
const INITIALIZER = /(^|\.)(init|set[uU]p)\w*$/;
const USUAL_SET_UP = /^(init|set[uU]p|attach|bind|prepare|compute|add|update)|Data|Count|Size$/;
const WRITTEN_NAME = /(?:this\.)?(\w+)(?:\[[^\]\n]*\])?(?:\.\w+)?\s*[-+]?=(?!=)|(\w+)[?!]*\.(?:set|add|put)(\w*)\(/g;
const CALLED_NAME = /\w+(?=\s*\()/g;
const DEEPEST_CALL = 3;
const LIKELIEST = 3;
/** A missing object stops the drawing more surely than a zero does. */
const Weight = { NULL: 3, EMPTY: 2, ZERO: 1 } as const;

interface LackingField {
  readonly name: string;
  readonly value: Value;
  readonly weight: number;
}

/** The calls that are worth a try, alone or together, likeliest first. Call it after a run, on the object as that left it. */
export function setUpCandidates(stage: Stage, subject: Instance): string[][] {
  const possible = possibleCallsOn(stage, subject);
  const types = new Set([subject.type, ...possible.map(({ receiver }) => receiver.type)].flatMap(userClassesOf));
  const methods = [...types].flatMap(({ origin }) =>
    origin ? methodsOf(origin.declaration).map((node) => ({ node, text: textAt(siteIn(origin.source, node)) })) : [],
  );
  const withCallees = (text: string, depth = DEEPEST_CALL, seen = new Set<string>()): string => {
    const names = new Set((text.match(CALLED_NAME) ?? []).filter((name) => !seen.has(name)));
    if (depth === 0 || names.size === 0) return text;
    const callees = methods.filter(({ node }) => names.has(node.name)).map((method) => method.text);
    return `${text}\n${withCallees(callees.join('\n'), depth - 1, new Set([...seen, ...names]))}`;
  };
  const drawing = methods.filter(({ node }) => takesCanvas(node) || LAYS_OUT.test(node.name)).map(({ text }) => text);
  const read = new Set(withCallees(drawing.join('\n')).match(/\w+/g)?.map(bareName));
  const lacking = lackingFields(stage, subject).filter(({ name }) => read.has(name));
  if (lacking.length === 0) return [];

  const scoreOf = ({ member, text }: SetUpCall): number => {
    const written = new Set(
      [...withCallees(text).matchAll(WRITTEN_NAME)].flatMap(([, ...names]) => names.filter(Boolean).map(bareName)),
    );
    if (member.kind === 'variable') written.add(bareName(member.name));
    const weight = lacking.reduce((total, field) => total + (written.has(field.name) ? field.weight : 0), 0);
    return USUAL_SET_UP.test(member.name) ? 2 * weight : weight;
  };
  const calls = possible.filter(({ member }) => !member.modifiers.includes('private') && !NO_SET_UP.test(member.name));
  const alone = calls
    .map((call) => ({ call, score: scoreOf(call) }))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score)
    .map(({ call }) => [call]);
  const settersOf = (fields: readonly LackingField[]): SetUpCall[] =>
    fields.flatMap(
      ({ name }) => calls.find(({ member }) => bareName(member.name.replace(/^set(?=[A-Z])/, '')) === name) ?? [],
    );
  const setters = settersOf(lacking.filter(({ value }) => value !== false && value !== null));
  const objectSetters = settersOf(lacking.filter(({ value }) => value === null));
  const receivers = [...new Set(calls.map(({ receiver }) => receiver))];
  const together = (group: readonly SetUpCall[]): SetUpCall[][] => (group.length > 1 ? [[...new Set(group)]] : []);
  return [
    ...receivers.flatMap((receiver) => together(initializersOf(receiver, calls))),
    ...alone.slice(0, LIKELIEST),
    ...together(setters),
    ...together(objectSetters),
    ...together(alone.slice(0, LIKELIEST).flat()),
    ...alone.slice(LIKELIEST),
  ].map((group) => group.map(({ label }) => label));
}

/** Those of a base class first, since a subclass's build on them. */
function initializersOf(receiver: Instance, calls: readonly SetUpCall[]): SetUpCall[] {
  const own = calls.filter((call) => call.receiver === receiver && INITIALIZER.test(call.label));
  return userClassesOf(receiver.type)
    .toReversed()
    .flatMap((owner) => own.filter((call) => call.owner === owner));
}

/** `mCount`, `_count`, `getCount` and `count` are all one name. */
function bareName(name: string): string {
  return name.replace(/^(m|get|is)(?=[A-Z])|^_/, '').toLowerCase();
}

/** With those of the objects that it holds, such as its options. What the user has set is not lacking. */
function lackingFields(stage: Stage, subject: Instance): LackingField[] {
  const { interpreter, inputs } = stage;
  const chosen = inputs.list().flatMap(({ name }) => (inputs.chosenValue(name) === undefined ? [] : bareName(name)));
  const own = interpreter.fieldsOf(subject);
  const held = own.flatMap(([, value]) => (value instanceof Instance ? interpreter.fieldsOf(value) : []));
  return [...own, ...held]
    .map(([name, value]) => ({ name: bareName(name), value, weight: weightOf(stage, value) }))
    .filter(({ name, weight }) => weight > 0 && !chosen.includes(name));
}

function weightOf({ interpreter }: Stage, value: Value | undefined): number {
  if (value === null || value === undefined) return Weight.NULL;
  if (value === false || value === '' || numberOf(value) === 0) return Weight.ZERO;
  if (typeof value !== 'object' || value instanceof Instance) return 0;
  if (value instanceof Rect || value instanceof RectF) return value.isEmpty() ? Weight.EMPTY : 0;
  if (isArray(value)) return arrayLength(value) === 0 ? Weight.EMPTY : 0;
  return interpreter.classOf(value).isA('Collection') && interpreter.invoke(value, 'isEmpty') === true
    ? Weight.EMPTY
    : 0;
}
