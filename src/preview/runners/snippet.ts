import type { Stage } from '../target-runner';
import { looseStatementsIn } from '../targets/candidates';
import { outlineOf } from '../targets/outline';
import { standInView } from '../views';
import { moveToChosenTime } from './time';

const VIEW_METHODS =
  /^(get(Width|Height|Measured(Width|Height)|Padding[A-Z]\w+|Resources|Context)|(postI|i)nvalidate\w*|setLayerType|requestLayout|post|postDelayed|isInEditMode)$/;

export function runSnippet(stage: Stage): void {
  moveToChosenTime(stage);
  stage.interpreter.runFile(stage.source, isLiftedFromView(stage) ? standInView(stage, stage.surface) : undefined);
}

/** A View is `this` only where the code asks for one, since its `x` and `matrix` would hide undeclared names. */
function isLiftedFromView({ source }: Stage): boolean {
  const outline = outlineOf(source);
  const statements = looseStatementsIn(outline);
  const isDeclared = (name: string): boolean => outline.functions.some(({ declaration }) => declaration.name === name);
  return [...statements, ...outline.reachedFrom(statements)]
    .flatMap((node) => outline.callsIn(node))
    .some(({ name, receiverName }) => receiverName === undefined && VIEW_METHODS.test(name) && !isDeclared(name));
}
