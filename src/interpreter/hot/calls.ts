/** The user's functions are taken into the program. Of the library's, only the pure ones can be called. */
import type { Choice } from '../calls/overloads';
import { UserFunction } from '../classes/user-function';
import { LibraryMember } from '../library-member';
import type { Routine } from '../members';
import { sketchOf, type CallSketch, type KnownCalls } from '../sketch';
import { InlinedContext, type Context, type Receivers } from './context';
import { sourceOf, valueOf, valuesOf } from './expressions';
import { bodyOf, declare } from './flow';
import { callPure } from './pure-calls';
import type { Register } from './register';

export function call(context: Context, { call: site, target, args }: CallSketch): Register {
  const values = valuesOf(context, target ? [target, ...args] : args);
  return target ? callKnown(context, site, values[0], values.slice(1)) : callKnown(context, site, undefined, values);
}

export function callKnown(
  context: Context,
  site: KnownCalls,
  receiver: Register | undefined,
  args: Register[],
): Register {
  const samples = args.map(({ sample }) => sample);
  const invocation = site.known(context.frame, receiver?.sample, samples);
  const sketch = invocation && sketchOf(invocation);
  if (sketch?.kind !== 'invocation') return context.assembler.miss();
  const { routine, arrange } = sketch.choice;
  const self = routine.isStatic ? undefined : sourceOf(context, sketch.self, receiver);
  const extension = sketch.extension && sourceOf(context, sketch.extension, receiver);
  return callRoutine(context, routine, { self, extension }, args, arrange);
}

export function callRoutine(
  context: Context,
  chosen: Routine,
  receivers: Receivers,
  args: readonly Register[],
  arrange?: Choice['arrange'],
): Register {
  const self = receivers.self?.sample;
  if (self === null) return context.assembler.miss();
  const routine =
    self === undefined || isAccessor(chosen) ? chosen : context.machine.classOf(self).implementationOf(chosen);
  if (routine instanceof UserFunction) return inline(context, routine, receivers, args, arrange);
  if (routine instanceof LibraryMember) return callPure(context, routine, receivers, args, arrange);
  return context.assembler.miss();
}

/** A property's overrides have been looked for already, and a method of its name is none of them. */
function isAccessor(routine: Routine): boolean {
  if (routine instanceof LibraryMember) return routine.signature.form === 'property';
  return routine instanceof UserFunction && routine.property !== undefined;
}

function inline(
  caller: Context,
  routine: UserFunction,
  receivers: Receivers,
  args: readonly Register[],
  arrange: Choice['arrange'],
): Register {
  const { assembler } = caller;
  const { compiled, owner, declaration } = routine;
  // The frame around a local function or class may hold variables that the program has in registers.
  const seesLocals = routine.isLocal || (!routine.isStatic && owner?.enclosing !== undefined && !owner.outer);
  const gathers = declaration.parameters.some(({ vararg }) => vararg);
  if (!compiled || seesLocals || gathers || caller.isInside(routine)) return assembler.miss();
  const context = new InlinedContext(caller, routine, compiled.layout, receivers);
  // Short of a vararg, arranging only moves the arguments about.
  const given = (arrange?.(args) ?? args) as readonly (Register | undefined)[];
  for (const parameter of compiled.parameters.all) {
    declare(context, parameter, given[parameter.slot] ?? valueOf(context, parameter.fallback));
  }
  return bodyOf(context, compiled, 'kept', compiled.result.primitive);
}
