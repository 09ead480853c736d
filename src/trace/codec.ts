/**
 * Plain data as bytes. Unlike JSON it keeps shared parts shared, and -0, NaN and typed arrays as they are; unlike
 * structured cloning it takes chains of any depth, such as the history of a matrix.
 *
 * The bytes are a program for a stack machine: each value's parts come first, then the tag that gathers them.
 */
import { ByteReader, ByteWriter } from './bytes';
import type { Drawing } from './drawing';
import type { Operand, Step, Trace } from './trace';

const Tag = {
  Undefined: 0,
  Null: 1,
  False: 2,
  True: 3,
  Count: 4,
  Number: 5,
  NewString: 6,
  KnownString: 7,
  KnownObject: 8,
  Array: 9,
  NewShape: 10,
  KnownShape: 11,
  TypedArray: 12,
  /** Follows an object that may come again. */
  Remember: 13,
} as const;

const TYPED_ARRAYS = [
  Uint8Array,
  Uint8ClampedArray,
  Int8Array,
  Uint16Array,
  Int16Array,
  Uint32Array,
  Int32Array,
  Float32Array,
  Float64Array,
];

export function encodeTrace(trace: Trace): Uint8Array {
  return new Encoder().encode(trace);
}

export function decodeTrace(bytes: Uint8Array): Trace {
  return decode(bytes) as Trace;
}

export function encodeDrawing(drawing: Drawing): Uint8Array {
  return new Encoder().encode(drawing);
}

export function decodeDrawing(bytes: Uint8Array): Drawing {
  return decode(bytes) as Drawing;
}

/** A node of the tree of key lists that have been written. */
interface Shape {
  index?: number;
  readonly longer: Map<string, Shape>;
}

interface OpenObject {
  readonly object: object;
  readonly parts: readonly unknown[];
  readonly mayComeAgain: boolean;
  next: number;
}

class Encoder {
  private readonly writer = new ByteWriter();
  private readonly strings = new Map<string, number>();
  private readonly objects = new Map<object, number>();
  private readonly emptyShape: Shape = { longer: new Map() };
  private shapeCount = 0;
  private readonly open: OpenObject[] = [];

  encode(root: object): Uint8Array {
    this.value(root);
    while (this.open.length > 0) {
      const top = this.open[this.open.length - 1];
      if (top.next < top.parts.length) {
        this.value(top.parts[top.next++]);
      } else {
        this.open.pop();
        this.close(top.object);
        if (top.mayComeAgain) this.remember(top.object);
      }
    }
    return this.writer.finish();
  }

  private value(value: unknown): void {
    if (typeof value === 'number') this.number(value);
    else if (typeof value === 'string') this.string(value);
    else if (typeof value === 'boolean') this.writer.byte(value ? Tag.True : Tag.False);
    else if (value === undefined) this.writer.byte(Tag.Undefined);
    else if (value === null) this.writer.byte(Tag.Null);
    else if (typeof value === 'object') this.object(value);
    else throw new Error(`A trace holds only plain data, not a ${typeof value}.`);
  }

  private number(value: number): void {
    if (Object.is(value >>> 0, value)) return this.tagged(Tag.Count, value);
    this.writer.byte(Tag.Number);
    this.writer.double(value);
  }

  private string(value: string): void {
    const known = this.strings.get(value);
    if (known !== undefined) return this.tagged(Tag.KnownString, known);
    this.strings.set(value, this.strings.size);
    this.writer.byte(Tag.NewString);
    this.writer.text(value);
  }

  private object(object: object): void {
    const mayComeAgain = !isPartOfOneStep(object, this.open.at(-1)?.object);
    const known = mayComeAgain ? this.objects.get(object) : undefined;
    if (known !== undefined) return this.tagged(Tag.KnownObject, known);
    if (!ArrayBuffer.isView(object)) {
      this.open.push({ object, parts: Array.isArray(object) ? object : Object.values(object), mayComeAgain, next: 0 });
      return;
    }
    const kind = TYPED_ARRAYS.findIndex((type) => object instanceof type);
    this.tagged(Tag.TypedArray, kind);
    this.writer.block(new Uint8Array(object.buffer, object.byteOffset, object.byteLength));
    this.remember(object);
  }

  private remember(object: object): void {
    this.objects.set(object, this.objects.size);
    this.writer.byte(Tag.Remember);
  }

  private close(object: object): void {
    if (Array.isArray(object)) return this.tagged(Tag.Array, object.length);
    const keys = Object.keys(object);
    const shape = this.shapeOf(keys);
    if (shape.index !== undefined) return this.tagged(Tag.KnownShape, shape.index);
    shape.index = this.shapeCount++;
    this.tagged(Tag.NewShape, keys.length);
    for (const key of keys) this.writer.text(key);
  }

  private shapeOf(keys: readonly string[]): Shape {
    let shape = this.emptyShape;
    for (const key of keys) {
      let longer = shape.longer.get(key);
      if (!longer) shape.longer.set(key, (longer = { longer: new Map() }));
      shape = longer;
    }
    return shape;
  }

  private tagged(tag: number, count: number): void {
    this.writer.byte(tag);
    this.writer.count(count);
  }
}

/** Steps, their operands and their numbers are most of a long trace, and not worth looking up. */
function isPartOfOneStep(
  object: Partial<Step & Operand & { kind: string }>,
  parent: Partial<Step> | undefined,
): boolean {
  return (
    object.kind === 'number' ||
    object.before !== undefined ||
    object.member !== undefined ||
    object === parent?.arguments
  );
}

const CONSTANTS = [undefined, null, false, true];

function decode(bytes: Uint8Array): unknown {
  const reader = new ByteReader(bytes);
  const stack: unknown[] = [];
  const strings: string[] = [];
  const objects: unknown[] = [];
  const shapes: string[][] = [];

  function remembered<T>(table: T[], value: T): T {
    table.push(value);
    return value;
  }

  function gather(keys: readonly string[]): object {
    const object: Record<string, unknown> = {};
    const first = stack.length - keys.length;
    for (let index = 0; index < keys.length; index++) object[keys[index]] = stack[first + index];
    for (let left = keys.length; left > 0; left--) stack.pop();
    return object;
  }

  function next(): unknown {
    const tag = reader.byte();
    switch (tag) {
      case Tag.Count:
        return reader.count();
      case Tag.Number:
        return reader.double();
      case Tag.NewString:
        return remembered(strings, reader.text());
      case Tag.KnownString:
        return strings[reader.count()];
      case Tag.KnownObject:
        return objects[reader.count()];
      case Tag.Array:
        return stack.splice(stack.length - reader.count());
      case Tag.NewShape: {
        const keys = Array.from({ length: reader.count() }, () => reader.text());
        return gather(remembered(shapes, keys));
      }
      case Tag.KnownShape:
        return gather(shapes[reader.count()]);
      case Tag.TypedArray: {
        const type = TYPED_ARRAYS[reader.count()];
        return new type(reader.block());
      }
      case Tag.Remember:
        return remembered(objects, stack.pop());
      default:
        return CONSTANTS[tag];
    }
  }

  while (!reader.atEnd) stack.push(next());
  return stack[0];
}
