import type { Interpreter } from '../../interpreter/interpreter';
import { Instance, type Value } from '../../interpreter/values';
import { methodsOf } from '../targets/class-roles';
import { userClassesOf } from '../views/concrete-class';

/** Calls a method of the user's that is also an extension, such as `ContentDrawScope.draw()`; undefined if there is none. */
export function callMemberExtension(
  interpreter: Interpreter,
  receiver: Value,
  name: string,
  extension: Value,
  args: readonly Value[],
): Value | undefined {
  for (const owner of receiver instanceof Instance ? userClassesOf(receiver.type) : []) {
    if (!owner.origin) continue;
    const method = methodsOf(owner.origin.declaration).find((each) => each.name === name && each.receiver && each.body);
    if (method)
      return interpreter.callFunction(owner.origin.source, method, { owner, receiver, extension, arguments: args });
  }
  return undefined;
}
