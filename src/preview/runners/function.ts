import { arrayFrom } from '../../interpreter/arrays';
import { Instance, type Value } from '../../interpreter/values';
import type { FunctionDeclaration } from '../../syntax/tree';
import type { FunctionTarget } from '../found-target';
import { argumentsFor, valueFor } from '../inputs/arguments';
import { siteIn } from '../locations';
import type { Stage } from '../target-runner';
import { isMain } from '../targets/function-roles';
import { takesCanvas } from '../targets/outline';
import { startApplication } from '../views/application';
import { belongsToDrawer, SetUp } from '../views/set-up';
import { runInsideOwner } from '../views/view-runner';
import { receiverFor, supplyViews } from './receiver';
import { moveToChosenTime } from './time';

export function runFunction(stage: Stage, target: FunctionTarget): void {
  if (runInsideOwner(stage)) return;
  const { interpreter, source } = stage;
  const { declaration, owners } = target;
  const within = owners.at(-1);
  if (isMain(target)) moveToChosenTime(stage);
  if (belongsToDrawer(target)) startApplication(stage);
  interpreter.runFile(source);
  const receiver = receiverFor(stage, declaration, owners);
  if (receiver instanceof Instance && takesCanvas(declaration)) supplyViews(stage, receiver);
  if (receiver instanceof Instance && belongsToDrawer(target)) new SetUp(stage, receiver).perform(true);
  if (!isMain(target)) moveToChosenTime(stage);

  const call = {
    owner: within && interpreter.classFor(source, within),
    receiver,
    extension: extensionFor(stage, declaration, target),
    arguments: isMain(target)
      ? declaration.parameters.map(() => arrayFrom('String', []))
      : argumentsFor(stage, declaration.parameters, { source, within }),
  };
  const invoke = (): Value => interpreter.callFunction(source, declaration, call);
  const result = takesCanvas(declaration)
    ? interpreter.tolerating((exception) => stage.tolerate(exception), invoke)
    : invoke();
  stage.show('result', result);
}

function extensionFor(stage: Stage, { receiver }: FunctionDeclaration, { owners }: FunctionTarget): Value | undefined {
  if (!receiver) return undefined;
  const type = stage.interpreter.resolveType(receiver, stage.source, owners.at(-1));
  return valueFor(stage, { name: 'this', origin: 'parameter', type, site: siteIn(stage.source, receiver) });
}
