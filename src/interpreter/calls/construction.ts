import { enclosingFrameAt } from '../classes/enclosing';
import { UserClass } from '../classes/user-class';
import type { Source } from '../resolve/binding';
import type { RuntimeClass } from '../runtime-class';
import { Callable } from '../values';
import type { Attempt, Invocation } from './resolution';

/** A call of the constructor that fits, or Kotlin's `Runnable { … }`. `enclosing` is for `outer.new Inner()`. */
export function constructing(type: RuntimeClass, attempt: Attempt, enclosing?: Source): Invocation | undefined {
  if (type.isInterface && attempt.args.length === 1 && attempt.args[0] instanceof Callable) {
    return (_frame, _receiver, [lambda]) => {
      (lambda as Callable).implemented = type;
      return lambda;
    };
  }
  if (type instanceof UserClass && (type.isInterface || type.isSingleton)) return undefined;
  const self: Source =
    enclosing ?? ((frame) => (type instanceof UserClass ? enclosingFrameAt(type, frame) : undefined));
  return attempt.try(type.constructors(), (choice) => {
    return attempt.invocation(choice, choice.routine.invoke.bind(choice.routine), self);
  });
}
