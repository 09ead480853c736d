/** Turns each form of Compose target into content to compose. */
import type { Value } from '../../interpreter/values';
import { ComposeCanvas } from '../../library/compose/graphics/canvas';
import type { DrawScope } from '../../library/compose/graphics/draw-scope';
import { LATEST_SHAPE, ShapeOutline } from '../../library/compose/graphics/shapes';
import { spacerPolicy } from '../../library/compose/layout/containers';
import { background, CacheDrawScope, DrawResult, painting } from '../../library/compose/layout/draw-modifiers';
import { emitLayout, joined, LATEST_MODIFIER, Modifier } from '../../library/compose/layout/modifier';
import { filling, sized } from '../../library/compose/layout/size-modifiers';
import { paintFor } from '../../library/compose/graphics/draw-calls';
import { COMPOSER } from '../../library/compose/runtime/composer';
import { ComposeColor } from '../../library/compose/values/color';
import { Density, Dp } from '../../library/compose/values/units';
import type { ClassDeclaration, TypeNode } from '../../syntax/tree';
import type { ComposeTarget, SnippetTarget } from '../found-target';
import { argumentsFor, valueFor } from '../inputs/arguments';
import { siteIn } from '../locations';
import { receiverFor } from '../runners/receiver';
import type { Stage, TargetRunner } from '../target-runner';
import { looseStatementsIn } from '../targets/candidates';
import { drawsInScope, isDrawScope } from '../targets/compose-roles';
import { outlineOf, simpleNameOf } from '../targets/outline';
import { Playback } from './playback';
import { previewSettings, providedValue } from './preview-annotation';

/** The side of the box that a lone Modifier or Shape is shown on. */
const SAMPLE_SIDE = new Dp(240);
const SHAPE_COLOR = new ComposeColor(0xff3366cc);

/** Calls the target. It gets the scope wherever it takes one. */
type Invocation = (scope?: DrawScope) => Value;

export const runCompose: TargetRunner<ComposeTarget> = (stage, target) => {
  const { declaration } = target;
  let invoke: Invocation | undefined;
  const compose = (): void => {
    const call = (invoke ??= invocationOf(stage, target));
    const types = [declaration.receiver, ...declaration.parameters.map(({ type }) => type)];
    if (declaration.name === 'createOutline')
      showOnSample(
        stage,
        painting(undefined, (scope) => showResult(stage, scope, call(scope))),
      );
    else if (types.some(isDrawScope)) showOnCanvas(stage, (scope) => showResult(stage, scope, call(scope)));
    else showValue(stage, call());
  };
  new Playback(stage, { compose, ...previewSettings(stage, declaration) }).play();
};

export const runComposeSnippet: TargetRunner<SnippetTarget> = (stage) => {
  const { interpreter, source } = stage;
  const outline = outlineOf(source);
  const compose = (): void => {
    if (drawsInScope(looseStatementsIn(outline), outline))
      return showOnCanvas(stage, (scope) => interpreter.runFile(source, scope));
    const composer = interpreter.state(COMPOSER);
    const layouts = composer.subcomposition()(() => interpreter.runFile(source));
    if (layouts.length > 0) composer.emit(...layouts);
    else showValue(stage, interpreter.state(LATEST_MODIFIER).modifier ?? interpreter.state(LATEST_SHAPE).shape ?? null);
  };
  new Playback(stage, { compose, composesOnce: true }).play();
};

/** The arguments are made once, so that they are the same objects in every frame. */
function invocationOf(stage: Stage, { declaration, owners }: ComposeTarget): Invocation {
  const { interpreter, source } = stage;
  const within = owners.at(-1);
  interpreter.runFile(source);
  const receiver = receiverFor(stage, declaration, owners);
  const owner = within && interpreter.classFor(source, within);

  const fromScope = (type: TypeNode | undefined): Invocation | undefined => {
    const name = simpleNameOf(type);
    if (name === 'CacheDrawScope') return (scope) => (scope ? new CacheDrawScope(scope.size) : null);
    if (isDrawScope(type)) return (scope) => scope ?? null;
    if (name === 'Canvas') return (scope) => (scope && type ? canvasAs(stage, type, scope) : null);
    if (name === 'Modifier') return () => Modifier.EMPTY;
    if (name === 'Density') return () => new Density();
    return name === 'Size' && declaration.name === 'createOutline' ? (scope) => scope?.size ?? null : undefined;
  };
  const parameters = declaration.parameters.map((parameter) => {
    const supplied = parameter.defaultValue ? undefined : fromScope(parameter.type);
    const value = supplied
      ? undefined
      : (providedValue(stage, parameter) ?? argumentsFor(stage, [parameter], { source, within })[0]);
    return supplied ?? (() => value);
  });
  const extended = declaration.receiver;
  const extension = extended && (fromScope(extended) ?? standInReceiver(stage, extended, within));
  return (scope) =>
    interpreter.callFunction(source, declaration, {
      owner,
      receiver,
      extension: extension?.(scope),
      arguments: parameters.map((get) => get(scope)),
    });
}

function canvasAs({ interpreter, source }: Stage, node: TypeNode, { canvas }: DrawScope): Value {
  const type = interpreter.resolveType(node, source);
  return type.kind === 'class' && type.type.key === 'Canvas' ? canvas : ComposeCanvas.of(canvas);
}

function standInReceiver(stage: Stage, node: TypeNode, within: ClassDeclaration | undefined): Invocation {
  const type = stage.interpreter.resolveType(node, stage.source, within);
  const value = valueFor(stage, { name: 'this', origin: 'parameter', type, site: siteIn(stage.source, node) });
  return () => value;
}

function showOnCanvas({ interpreter }: Stage, paint: (scope: DrawScope) => unknown): void {
  emitLayout(painting(filling(undefined, [0, 1], 1), paint), spacerPolicy, interpreter);
}

function showOnSample({ interpreter, chosenSize }: Stage, modifier: Value): void {
  const side = [SAMPLE_SIDE, SAMPLE_SIDE] as const;
  const box = chosenSize ? filling(undefined, [0, 1], 1) : sized(undefined, [side, side], false, interpreter);
  emitLayout(joined(modifier, box), spacerPolicy, interpreter);
}

function showValue(stage: Stage, value: Value): void {
  const run = stage.interpreter;
  const type = value === null ? undefined : run.classOf(value);
  if (type?.isA('Modifier')) showOnSample(stage, value);
  else if (type?.isA('Shape')) showOnSample(stage, background(undefined, SHAPE_COLOR, value, 1, run));
}

function showResult({ interpreter }: Stage, scope: DrawScope, result: Value): void {
  if (result instanceof DrawResult) result.paint(scope);
  if (result instanceof ShapeOutline)
    result.drawOn(scope.canvas, paintFor(scope.size, SHAPE_COLOR, 1, undefined, null, undefined, interpreter));
}
