/** Values for parameters and undeclared names: an input where the type can be edited, and otherwise a stand-in. */
import type { ClassType } from '../../interpreter/class-type';
import { arrayOf, typeName, type Type } from '../../interpreter/types';
import { HostFunction, Instance, Unknown, type Value } from '../../interpreter/values';
import { library } from '../../library';
import { RESOURCE_IDS } from '../../library/android/framework/resources/ids';
import type { ClassDeclaration, Expression, Parameter, SourceFile } from '../../syntax/tree';
import { siteIn, textAt } from '../locations';
import type { Stage } from '../target-runner';
import { hasAnnotation, simpleNameOf } from '../targets/outline';
import { laidOutView } from '../views';
import { concreteClassFor } from '../views/concrete-class';
import { askForOverride, askForValue } from './ask';
import { SAMPLES_IN_A_LIST, sequenceOf, type Wanted } from './input-kinds';
import { fillBean } from './sample-bean';
import { sampleHolder } from './sample-holders';

/** Where parameters are declared. */
export interface ParameterPlace {
  readonly source: SourceFile;
  readonly within?: ClassDeclaration;
  /** The input whose constructor they belong to, such as `slices[2]`. */
  readonly parent?: Pick<Wanted, 'name' | 'sample'>;
}

const DEEPEST_STAND_IN = 3;
const DEEPEST_LIST = 2;
const PLAIN_TYPE = /^(int|long|float|double|boolean|String)$/i;
const COST_OF_AN_OBJECT = 20;
const LISTENER = /Listener|Callback/;
const CHECKS_FOR_A_LISTENER = /(listener|callback)s?\s*([!=]=\s*null|\?\.)/i;

/** An argument is undefined where the parameter's own default should stand. */
export function argumentsFor(
  stage: Stage,
  parameters: readonly Parameter[],
  place: ParameterPlace,
): (Value | undefined)[] {
  const { source, within, parent } = place;
  return parameters.map((parameter) => {
    const site = siteIn(source, parameter.nameSpan);
    const name = parent ? `${parent.name}.${parameter.name}` : parameter.name;
    if (!parameter.type) return new Unknown(`\`${name}\` has no type`, site);
    const declared = stage.interpreter.resolveType(parameter.type, source, within);
    const type = parameter.vararg ? arrayOf(declared) : declared;
    const hint = hasAnnotation(parameter, 'ColorInt') ? 'color' : undefined;
    const wanted = { name, origin: 'parameter', type, site, hint, sample: parent?.sample } as const;
    if (parameter.defaultValue && !isCanvas(type)) {
      return askForOverride(stage, { ...wanted, defaultText: defaultTextOf(parameter.defaultValue, source) });
    }
    const resourceType = type.kind === 'primitive' && type.name === 'int' ? resourceTypeOf(parameter) : undefined;
    if (resourceType) return stage.interpreter.state(RESOURCE_IDS).idOf(`${resourceType}/${parameter.name}`);
    const isOptional = parameter.type.kind !== 'array' && parameter.type.nullable;
    return isOptional && (type.kind === 'function' || type.kind === 'missing') ? null : valueFor(stage, wanted);
  });
}

export function valueFor(stage: Stage, wanted: Wanted): Value {
  if (isCanvas(wanted.type)) return stage.canvas();
  const value = askForValue(stage, wanted) ?? standInFor(stage, wanted);
  stage.show(wanted.name, value);
  return value;
}

/** Constructs a class of the user's. An exception in its constructor is marked, and construction goes on. */
export function constructWithInputs(stage: Stage, type: ClassType, parent?: Wanted, outer?: Value): Value {
  const { interpreter } = stage;
  if (!type.origin) return interpreter.construct(type, []);
  const { source, declaration } = type.origin;
  const constructors = interpreter.constructorsOf(type);
  const index = bestConstructor(type, constructors, parent !== undefined);
  const args = argumentsFor(stage, constructors[index], { source, within: declaration, parent });
  const made = interpreter.instantiate(type, index, args, {
    outer,
    onException: (exception) => stage.tolerate(exception),
  });
  if (parent?.sample !== undefined && args.length === 0 && made instanceof Instance) fillBean(stage, made, parent);
  return made;
}

/** A literal or a constant's name as the text of an input; anything else as it is written. */
export function defaultTextOf(expression: Expression, source: SourceFile): string {
  if (expression.kind === 'literal' && expression.type === 'string') return expression.value;
  if (expression.kind === 'member' && /^[A-Z]/.test(expression.name)) return expression.name;
  return textAt(siteIn(source, expression))
    .replace(/^(-?[\d.]+)[fL]$/i, '$1')
    .replace(/\.toInt\(\)$/, '')
    .replace(/^(-?[\d.]+)f?\.(dp|sp)$/, '$1$2');
}

/** An id that the project lacks gets a sample picture, colour or text where it is looked up. */
function resourceTypeOf({ name, annotations }: Parameter): string | undefined {
  const words = [name, ...annotations.map((annotation) => annotation.name)].join(' ').toLowerCase();
  const kind = /(drawable|image|icon|color|string|dimen|\b(?!res\b))res(ource)?(id)?\b/.exec(words)?.[1];
  return kind === undefined ? undefined : ['color', 'string', 'dimen'].includes(kind) ? kind : 'drawable';
}

/** Data is best built with its numbers and texts given, and anything else with as little as it can do with. */
function bestConstructor(owner: ClassType, constructors: readonly (readonly Parameter[])[], isData: boolean): number {
  const cost = (parameters: readonly Parameter[]): number => {
    const isCopied = parameters.some(({ type }) => ['Parcel', owner.simpleName].includes(simpleNameOf(type)));
    if (isCopied) return Infinity;
    const objectCount = parameters.filter(({ type }) => !PLAIN_TYPE.test(simpleNameOf(type))).length;
    return isData && parameters.length === 0 ? COST_OF_AN_OBJECT : parameters.length + objectCount * COST_OF_AN_OBJECT;
  };
  return constructors.reduce((best, each, index) => (cost(each) < cost(constructors[best]) ? index : best), 0);
}

function standInFor(stage: Stage, wanted: Wanted): Value {
  const { name, type, site } = wanted;
  const unknown = new Unknown(`Nothing can stand in for \`${name}\`, of type ${typeName(type)}`, site);
  if (type.kind === 'function') return new HostFunction(() => unknown);
  const sequence = sequenceOf(type);
  const isTooDeep = name.split('.').length > DEEPEST_STAND_IN;
  if (sequence) {
    const length = isTooDeep || name.split('[').length > DEEPEST_LIST ? 0 : SAMPLES_IN_A_LIST;
    const sampleAt = (sample: number): Wanted => ({
      ...wanted,
      name: `${name}[${sample}]`,
      type: sequence.element,
      sample,
    });
    return sequence.of(Array.from({ length }, (_, sample) => valueFor(stage, sampleAt(sample))));
  }
  if (type.kind !== 'class') return unknown;
  const holder = isTooDeep ? undefined : sampleHolder(stage, wanted, (part) => valueFor(stage, part));
  if (holder) return holder;
  if (type.type.origin) {
    if (isTooDeep) return type.nullable && site.source.language === 'kotlin' ? null : unknown;
    if (type.type.isA('View')) return laidOutView(stage, type.type, name);
    const concrete = LISTENER.test(type.type.simpleName) ? type.type : concreteClassFor(stage, type.type, name);
    const isOptionalListener = LISTENER.test(concrete.simpleName) && CHECKS_FOR_A_LISTENER.test(site.source.text);
    if (concrete.isAbstract || concrete.isInterface) return isOptionalListener ? null : unknown;
    return stage.unrecorded(() => constructWithInputs(stage, concrete, wanted));
  }
  const value = libraryStandIn(stage, type.type.key ?? '');
  if (value === undefined) return unknown;
  stage.inputs.ask({
    name,
    origin: wanted.origin,
    typeName: typeName(type),
    control: { kind: 'fixed' },
    defaultValue: 'a stand-in',
  });
  return value;
}

function libraryStandIn(stage: Stage, key: string): Value | undefined {
  const type = library.classByKey(key);
  const standIn = type?.options.standIn;
  if (standIn) return stage.unobserved(() => standIn(stage.interpreter) as Value);
  const needsNothing = type?.constructors().some(({ parameters }) => parameters.every(({ hasDefault }) => hasDefault));
  return type && needsNothing ? stage.unobserved(() => stage.interpreter.construct(type, [])) : undefined;
}

function isCanvas(type: Type): boolean {
  return type.kind === 'class' && type.type.key === 'Canvas';
}
