/** Turns each form of Compose target into content to compose. */
import type { Value } from '../../interpreter/values';
import { paintFor } from '../../library/compose/graphics/draw-calls';
import type { DrawScope } from '../../library/compose/graphics/draw-scope';
import { LATEST_SHAPE, ShapeOutline } from '../../library/compose/graphics/shapes';
import { spacerPolicy } from '../../library/compose/layout/containers';
import { background, DrawResult, painting } from '../../library/compose/layout/draw-modifiers';
import { emitLayout, joined, LATEST_MODIFIER, type Modifier } from '../../library/compose/layout/modifier';
import { samplePainter } from '../../library/compose/layout/painters';
import { filling, sized } from '../../library/compose/layout/size-modifiers';
import { COMPOSER } from '../../library/compose/runtime/composer';
import { ComposeColor } from '../../library/compose/values/color';
import { Dp } from '../../library/compose/values/units';
import type { Node } from '../../syntax/tree';
import type { ComposeTarget, SnippetTarget } from '../found-target';
import type { Stage, TargetRunner } from '../target-runner';
import { looseStatementsIn } from '../targets/candidates';
import { drawsInScope, isDrawScope } from '../targets/compose-roles';
import { outlineOf } from '../targets/outline';
import { withinAppTheme } from './app-theme';
import { Invocation } from './invocation';
import { Playback } from './playback';
import { previewSettings } from './preview-annotation';

/** The box that a lone Modifier or Shape is shown on. It has the proportions of the sample picture. */
const SAMPLE_SIZE = [new Dp(280), new Dp(210)];
const SHAPE_COLOR = new ComposeColor(0xff3366cc);

export const runCompose: TargetRunner<ComposeTarget> = (stage, target) => {
  const { declaration } = target;
  const takesScope = [declaration.receiver, ...declaration.parameters.map(({ type }) => type)].some(isDrawScope);
  const hasContent = drawsContent(stage, [declaration]);
  let made: Invocation | undefined;
  const compose = (): void => {
    const invocation = (made ??= new Invocation(stage, target));
    const drawing = painting(undefined, (scope) => showResult(stage, scope, invocation.call(scope)));
    if (declaration.name === 'createOutline' || (takesScope && hasContent)) showOnSample(stage, drawing, hasContent);
    else if (takesScope) showOnCanvas(stage, drawing);
    else showValue(stage, invocation.call(), hasContent);
  };
  const content = { compose: withinAppTheme(stage, declaration, compose), ...previewSettings(stage, declaration) };
  new Playback(stage, { ...content, giveSize: () => made?.giveSize() ?? false }).play();
};

export const runComposeSnippet: TargetRunner<SnippetTarget> = (stage) => {
  const { interpreter, source } = stage;
  const statements = looseStatementsIn(outlineOf(source));
  const compose = (): void => {
    if (drawsInScope(statements, outlineOf(source)))
      return showOnCanvas(
        stage,
        painting(undefined, (scope) => interpreter.runFile(source, scope)),
      );
    const composer = interpreter.state(COMPOSER);
    const layouts = composer.subcomposition()(() => interpreter.runFile(source));
    const latest = interpreter.state(LATEST_MODIFIER).modifier ?? interpreter.state(LATEST_SHAPE).shape ?? null;
    if (layouts.length > 0) composer.emit(...layouts);
    else showValue(stage, latest, drawsContent(stage, statements));
  };
  new Playback(stage, { compose, composesOnce: true }).play();
};

function drawsContent({ source }: Stage, code: readonly Node[]): boolean {
  return code.some((node) =>
    outlineOf(source)
      .callsIn(node)
      .some(({ name }) => name === 'drawContent'),
  );
}

function showOnCanvas({ interpreter }: Stage, modifier: Modifier): void {
  emitLayout(filling(modifier, [0, 1], 1), spacerPolicy, interpreter);
}

/** A modifier that draws its content gets the sample picture for that. */
function showOnSample({ interpreter: run, chosenSize }: Stage, modifier: Value, hasContent = false): void {
  const box = chosenSize
    ? filling(undefined, [0, 1], 1)
    : sized(
        undefined,
        SAMPLE_SIZE.map((side) => [side, side]),
        false,
        run,
      );
  const filled = hasContent
    ? painting(box, (scope) => samplePainter('content').draw(scope, scope.size, 1, null, run))
    : box;
  emitLayout(joined(modifier, filled), spacerPolicy, run);
}

function showValue(stage: Stage, value: Value, hasContent: boolean): void {
  const run = stage.interpreter;
  const type = value === null ? undefined : run.classOf(value);
  if (type?.isA('Modifier')) showOnSample(stage, value, hasContent);
  else if (type?.isA('Shape')) showOnSample(stage, background(undefined, SHAPE_COLOR, value, 1, run));
}

function showResult({ interpreter }: Stage, scope: DrawScope, result: Value): void {
  if (result instanceof DrawResult) result.paint(scope);
  if (result instanceof ShapeOutline)
    result.drawOn(scope.canvas, paintFor(scope.size, SHAPE_COLOR, 1, undefined, null, undefined, interpreter));
}
