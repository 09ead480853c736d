/** Fields, properties and the elements of arrays. */
import { elementAt, elementNameOf, isArray } from '../arrays';
import { UserProperty } from '../classes/user-property';
import type { Indexer } from '../compile/arrays';
import type { Property } from '../members';
import { zeroOf } from '../numbers';
import type { Binding } from '../resolve/binding';
import { overrideOf } from '../resolve/properties';
import type { RuntimeClass } from '../runtime-class';
import type { Sketch } from '../sketch';
import type { PrimitiveName } from '../types';
import { Instance, ObjectArray, type JvmArray, type Value } from '../values';
import { callKnown, callRoutine } from './calls';
import type { Context, Receivers } from './context';
import { sourceOf } from './expressions';
import { Op } from './instruction';
import { Kind, type Register } from './register';

/** An item of a register that has items. */
export interface Item {
  readonly holder: Register;
  readonly index: Register;
  readonly sample: Value | undefined;
}

export function readBinding(context: Context, binding: Binding | undefined, receiver?: Register): Register {
  const { assembler, frame } = context;
  const sketch = binding?.sketch;
  switch (sketch?.kind) {
    case 'fixed':
      return assembler.constant(binding?.get(frame, receiver?.sample));
    case 'local':
      return context.local(sketch.depth, sketch.slot);
    case 'length':
      return assembler.compute(Op.Move, 1, receiver);
    case 'property':
      return readProperty(context, resolveProperty(context, sketch, receiver));
    default:
      return assembler.miss();
  }
}

/** The property that the holder's own class has, and its receivers. */
export function resolveProperty(
  context: Context,
  { property, self: selfSource, extension: extensionSource }: Extract<Sketch, { kind: 'property' }>,
  receiver: Register | undefined,
): Receivers & { readonly property: Property } {
  const self = property.isStatic ? undefined : sourceOf(context, selfSource, receiver);
  const extension = extensionSource && sourceOf(context, extensionSource, receiver);
  if (!property.isVirtual || !(self?.sample instanceof Instance)) return { property, self, extension };
  const own = overrideOf(property, self.sample.type as RuntimeClass, { name: property.name, write: false });
  return { property: own, self, extension };
}

export function fieldOf({ assembler }: Context, property: UserProperty, self: () => Register | undefined): Item {
  if (property.isDelegated) return assembler.miss();
  const { isStatic, staticField, slot } = property;
  const holder = isStatic ? assembler.constant(new ObjectArray(staticField)) : self();
  const items = holder?.sample instanceof Instance ? holder.sample.fields : isStatic ? staticField : undefined;
  if (!holder || !items) return assembler.miss();
  return { holder, index: assembler.constant(isStatic ? 0 : slot), sample: items.at(isStatic ? 0 : slot) };
}

export function readField(context: Context, property: UserProperty, self: () => Register | undefined): Register {
  const { holder, index, sample } = fieldOf(context, property, self);
  if (property.isLateinit && sample === null) context.assembler.miss();
  return context.assembler.compute(Op.LoadItem, sample, holder, index);
}

export function readIndex(context: Context, target: Register, index: Register, { getter }: Indexer): Register {
  if (isArray(target.sample)) return readElement(context, target, index);
  return getter ? callKnown(context, getter, target, [index]) : context.assembler.miss();
}

export function readElement({ assembler }: Context, array: Register, index: Register): Register {
  if (index.kind !== Kind.Int) return assembler.miss();
  const sample = array.sample as JvmArray;
  if (sample instanceof ObjectArray) {
    return assembler.compute(
      Op.LoadItem,
      sample.items.find((item) => item !== null),
      array,
      index,
    );
  }
  const name = elementNameOf(sample) as PrimitiveName;
  if (name === 'long' || name === 'char') {
    return assembler.call([array, index], ([whole, at]) => elementAt(whole as JvmArray, at as number), zeroOf(name));
  }
  const op = name === 'int' ? Op.LoadInt32 : name === 'float' ? Op.LoadFloat32 : Op.LoadElement;
  return assembler.compute(op, zeroOf(name), array, index);
}

function readProperty(context: Context, { property, self, extension }: ReturnType<typeof resolveProperty>): Register {
  if (property.getter) return callRoutine(context, property.getter, { self, extension }, []);
  return property instanceof UserProperty ? readField(context, property, () => self) : context.assembler.miss();
}
