import type { ClassType } from '../../interpreter/class-type';
import type { Value } from '../../interpreter/values';
import { ACTIVITY } from '../../library/android/framework/content/context';
import { AttributeSet } from '../../library/android/framework/resources/attributes';
import type { Parameter } from '../../syntax/tree';
import { argumentsFor } from '../inputs/arguments';
import type { Stage } from '../target-runner';
import { outlineOf, simpleNameOf } from '../targets/outline';

const COST_OF_A_NUMBER = 20;
const COST_OF_AN_OBJECT = 30;
const STYLE_PARAMETER = /style|^attrs?$|theme/i;

/** Constructs a View or a Drawable as a layout would, where it has such a constructor. Other parameters become inputs. */
export function construct(stage: Stage, type: ClassType, attributes: AttributeSet, isFullest = false): Value {
  const { interpreter } = stage;
  if (!type.origin) return interpreter.construct(type, []);
  const { source, declaration } = type.origin;
  const constructors = interpreter.constructorsOf(type);
  const costs = constructors.map(costOf);
  const index = costs.indexOf(isFullest ? Math.max(...costs) : Math.min(...costs));
  const args = constructors[index].map((parameter): Value | undefined => {
    const typeName = simpleNameOf(parameter.type);
    if (typeName === 'Context') return interpreter.state(ACTIVITY);
    if (typeName === 'AttributeSet') return attributes;
    if (isStyle(parameter)) return parameter.defaultValue ? undefined : 0;
    return argumentsFor(stage, [parameter], { source, within: declaration })[0];
  });
  const outer = outerClassOf(stage, type);
  return interpreter.instantiate(type, index, args, {
    outer: outer && stage.unrecorded(() => construct(stage, outer, new AttributeSet())),
    onException: (exception) => stage.tolerate(exception),
  });
}

/** Whether one of the constructors takes more than a layout could give. */
export function hasFullerConstructor({ interpreter }: Stage, type: ClassType): boolean {
  const costs = interpreter.constructorsOf(type).map(costOf);
  return Math.max(...costs) - Math.min(...costs) >= COST_OF_A_NUMBER;
}

function isStyle({ name, type }: Parameter): boolean {
  return /^int$/i.test(simpleNameOf(type)) && STYLE_PARAMETER.test(name);
}

/** Least for `(Context, AttributeSet)`, and more for each parameter whose value must be made up. */
function costOf(parameters: readonly Parameter[]): number {
  return parameters.reduce((total, parameter) => total + costOfParameter(parameter), 0);
}

function costOfParameter(parameter: Parameter): number {
  const typeName = simpleNameOf(parameter.type);
  if (typeName === 'AttributeSet') return -10;
  if (typeName === 'Context') return 0;
  if (isStyle(parameter) || parameter.defaultValue) return 1;
  return /^[a-z]/.test(typeName) ? COST_OF_A_NUMBER : COST_OF_AN_OBJECT;
}

/** The class whose instance an inner class needs around it. */
function outerClassOf(stage: Stage, { origin }: ClassType): ClassType | undefined {
  if (!origin) return undefined;
  const { source, declaration } = origin;
  const outer = outlineOf(source)
    .classes.find((each) => each.declaration === declaration)
    ?.owners.at(-1);
  const { modifiers } = declaration;
  const isInner = source.language === 'java' ? !modifiers.includes('static') : modifiers.includes('inner');
  return outer?.form === 'class' && isInner ? stage.interpreter.classFor(source, outer) : undefined;
}
