import { elementNameOf, isArray } from '../arrays';
import { UserProperty } from '../classes/user-property';
import { primitiveNameOf } from '../numbers';
import type { Binding } from '../resolve/binding';
import { shapeOf } from '../resolve/shape';
import type { AssignmentSketch, PlaceSketch } from '../sketch';
import type { PrimitiveName } from '../types';
import { ObjectArray, UNIT } from '../values';
import { callRoutine } from './calls';
import type { Context } from './context';
import { valueOf, valuesOf } from './expressions';
import { Op } from './instruction';
import { arithmetic, convert, converted } from './numbers';
import { fieldOf, readBinding, readElement, readField, resolveProperty } from './reading';
import { Kind, Register } from './register';

/** Something to assign to, whose receiver and index have been computed. */
interface Place {
  readonly parts: readonly Register[];
  read(): Register;
  /** Gives the value as it was stored. */
  write(value: Register): Register;
}

export function assign(
  context: Context,
  { place: sketch, operator, value, narrows, gives }: AssignmentSketch,
): Register {
  const { assembler } = context;
  const place = placeOf(context, sketch);
  if (!operator) {
    const stored = place.write(assembler.keeping(place.parts, () => valueOf(context, value)));
    return gives === 'nothing' ? assembler.constant(UNIT) : stored;
  }
  const current = place.read();
  const old = gives === 'old' ? assembler.copy(current, new Register(current.sample, 'variable')) : current;
  const operand = assembler.keeping([...place.parts, old], () => valueOf(context, value));
  const result = arithmetic(context, operator, old, operand);
  const stored = place.write(narrows ? convert(assembler, result, primitiveNameOf(old.sample)) : result);
  return gives === 'nothing' ? assembler.constant(UNIT) : gives === 'old' ? old : stored;
}

function placeOf(context: Context, sketch: PlaceSketch): Place {
  const { frame } = context;
  switch (sketch.kind) {
    case 'local':
      return localPlace(context, sketch);
    case 'name': {
      const write = (value: Register): Register => writeBinding(context, sketch.writing.known(frame), undefined, value);
      return { parts: [], read: () => valueOf(context, sketch.read), write };
    }
    case 'member': {
      const target = valueOf(context, sketch.target);
      return {
        parts: [target],
        read: () => readBinding(context, sketch.reading.known(frame, target.sample), target),
        write: (value) => writeBinding(context, sketch.writing.known(frame, target.sample), target, value),
      };
    }
    case 'backingField': {
      const self = (): Register => context.receiver('self', sketch.depth);
      return {
        parts: [],
        read: () => readField(context, sketch.property, self),
        write: (value) => writeField(context, sketch.property, self, value),
      };
    }
    case 'index': {
      const [array, index] = valuesOf(context, [sketch.target, sketch.index]);
      if (!isArray(array.sample) || index.kind !== Kind.Int) context.assembler.miss();
      const write = (value: Register): Register => writeElement(context, array, index, value);
      return { parts: [array, index], read: () => readElement(context, array, index), write };
    }
  }
}

function localPlace(
  context: Context,
  { depth, slot, convert: converter }: Extract<PlaceSketch, { kind: 'local' }>,
): Place {
  const { assembler, variables } = context;
  const variable = context.local(depth, slot);
  if (isObject(variable) && variables.get(slot) !== variable) assembler.miss();
  return {
    parts: [],
    read: () => variable,
    write: (value) => assembler.copy(converted(assembler, value, converter), variable),
  };
}

function writeBinding(
  context: Context,
  binding: Binding | undefined,
  receiver: Register | undefined,
  value: Register,
): Register {
  const { assembler } = context;
  if (binding?.sketch?.kind !== 'property') return assembler.miss();
  const { property, self, extension } = resolveProperty(context, binding.sketch, receiver);
  if (!(property instanceof UserProperty)) return assembler.miss();
  if (!property.setter) return writeField(context, property, () => self, value);
  // Without a declared type, only the old value could say what the setter gets.
  if (!property.declaration.type && value.kind === Kind.Int) assembler.miss();
  const given = assembler.variable(converted(assembler, value, property.converter));
  callRoutine(context, property.setter, { self, extension }, [given]);
  return given;
}

function writeField(
  context: Context,
  property: UserProperty,
  self: () => Register | undefined,
  given: Register,
): Register {
  const { assembler } = context;
  const { holder, index, sample } = fieldOf(context, property, self);
  const value = converted(assembler, given, property.converter);
  if (isObject(value) || value.shape !== shapeOf(sample)) assembler.miss();
  assembler.add(Op.StoreItem, value, holder, index);
  return value;
}

function writeElement({ assembler }: Context, array: Register, index: Register, given: Register): Register {
  if (array.sample instanceof ObjectArray) {
    assembler.add(Op.StoreItem, given, array, index);
    return given;
  }
  const value = convert(assembler, given, elementNameOf(array.sample as Int32Array) as PrimitiveName);
  if (value.kind === Kind.Boxed) assembler.miss();
  assembler.add(Op.StoreElement, value, array, index);
  return value;
}

/** Only the closures store one where it outlasts the hot code, since the Observer must hear of that. */
function isObject({ kind, sample }: Register): boolean {
  return kind === Kind.Boxed && primitiveNameOf(sample) === undefined;
}
