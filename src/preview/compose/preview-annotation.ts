/** What `@Preview` and `@PreviewParameter` supply. */
import type { Value } from '../../interpreter/values';
import type { Declared, Parameter } from '../../syntax/tree';
import { siteIn, textAt } from '../locations';
import type { Stage } from '../target-runner';
import { lastPart } from '../targets/outline';
import type { Content } from './scene';

const WHITE = 0xffffffff | 0;

/** The source text of an annotation's arguments, by name; a positional one goes by its place. */
function argumentsOf({ source }: Stage, { annotations }: Declared, annotation: string): Map<string | number, string> {
  const written = annotations.find(({ name }) => lastPart(name) === annotation)?.arguments ?? [];
  return new Map(written.map(({ name, value }, index) => [name ?? index, textAt(siteIn(source, value))]));
}

export function previewSettings(stage: Stage, declaration: Declared): Pick<Content, 'size' | 'background'> {
  const given = argumentsOf(stage, declaration, 'Preview');
  const number = (name: string): number => Number(given.get(name)?.replace(/_|L$/g, ''));
  const pixels = (name: string): number | undefined =>
    number(name) > 0 ? Math.round(number(name) * stage.device.density) : undefined;
  const screen = given.get('showSystemUi') === 'true' ? stage.device : undefined;
  return {
    size: { width: pixels('widthDp') ?? screen?.screenWidth, height: pixels('heightDp') ?? screen?.screenHeight },
    background: given.get('showBackground') === 'true' ? number('backgroundColor') | 0 || WHITE : undefined,
  };
}

/** The first value of the parameter's provider, if it has one. */
export function providedValue(stage: Stage, parameter: Parameter): Value | undefined {
  const { interpreter, source } = stage;
  const given = argumentsOf(stage, parameter, 'PreviewParameter');
  const name = (given.get('provider') ?? given.get(0))?.replace(/::class$/, '');
  if (name === undefined) return undefined;
  const type = interpreter.resolveType(
    { kind: 'named', name, typeArguments: [], nullable: false, ...parameter.nameSpan },
    source,
  );
  const values =
    type.kind === 'class' ? interpreter.getProperty(interpreter.construct(type.type, []), 'values') : undefined;
  const [first] = values === undefined ? [] : interpreter.elements(values);
  return first;
}
