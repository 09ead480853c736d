import { arrayLength, elementAt, elementNameOf, isArray } from '../../interpreter/arrays';
import type { Run } from '../../interpreter/run';
import {
  Callable,
  Char,
  Double,
  EnumConstant,
  Float,
  Unknown,
  type JvmArray,
  type Value,
} from '../../interpreter/values';
import type { Snapshot, Snapshotable } from '../../trace/snapshot';
import { snapshotText } from '../../trace/snapshot-text';

const MOST_ELEMENTS_SHOWN = 12;
const LONGEST_STRING_KEPT = 2000;
/** A loop that maps one point at a time of a long array would copy it each time, so past this only its start is kept. */
const MOST_COORDINATES_COPIED = 8_000_000;
const COORDINATES_KEPT_WHEN_SHORT_OF_ROOM = 16;

export function isSnapshotable(value: object): value is Snapshotable {
  return typeof (value as Partial<Snapshotable>).snapshot === 'function';
}

/** Takes snapshots of any value, without running user code. */
export class Snapshots {
  private readonly pointArrays = new WeakMap<Float32Array, Extract<Snapshot, { kind: 'points' }> | undefined>();
  private readonly texts = new Map<string, Snapshot>();
  private coordinatesCopied = 0;

  constructor(private readonly run: () => Run) {}

  of(value: Value, isColor = false): Snapshot {
    if (typeof value === 'number')
      return isColor ? { kind: 'color', argb: value } : { kind: 'number', type: 'int', value };
    if (typeof value === 'string') return { kind: 'text', text: value.slice(0, LONGEST_STRING_KEPT), isString: true };
    if (typeof value !== 'object' || value === null) return this.text(String(value));
    if (value instanceof Float) return { kind: 'number', type: 'float', value: value.value };
    if (isSnapshotable(value)) return value.snapshot();
    if (value instanceof Double) return { kind: 'number', type: 'double', value: value.value };
    if (value instanceof Unknown) return { kind: 'unknown', reason: value.reason };
    if (this.isPointArray(value)) return this.points(value);
    if (isArray(value)) return this.text(this.arrayText(value, isColor));
    return this.ofOtherObject(value);
  }

  /** From now on the array shows as x, y, x, y… */
  treatAsPoints(array: Float32Array): void {
    if (!this.pointArrays.has(array)) this.pointArrays.set(array, undefined);
  }

  isPointArray(value: object): value is Float32Array {
    return value instanceof Float32Array && this.pointArrays.has(value);
  }

  private ofOtherObject(value: object): Snapshot {
    if (value instanceof Char) return this.text(`'${String.fromCharCode(value.code)}'`);
    if (value instanceof Callable) return this.text('{ … }');
    const host = this.run().hostOf(value) as object;
    if (host instanceof EnumConstant) return this.text(host.name);
    return isSnapshotable(host) ? host.snapshot() : this.text(this.run().classOf(value).simpleName);
  }

  /** Equal texts share one snapshot, so that an unchanged value is seen to be unchanged. */
  private text(text: string): Snapshot {
    let snapshot = this.texts.get(text);
    if (!snapshot) this.texts.set(text, (snapshot = { kind: 'text', text }));
    return snapshot;
  }

  private arrayText(array: JvmArray, isColor: boolean): string {
    const length = arrayLength(array);
    const shown = Array.from({ length: Math.min(length, MOST_ELEMENTS_SHOWN) }, (_, index) => {
      const element = elementAt(array, index);
      return isArray(element) ? `${elementNameOf(element)}[]` : snapshotText(this.of(element, isColor));
    });
    return `[${shown.join(', ')}${length > shown.length ? `, … ${length} in all` : ''}]`;
  }

  private points(array: Float32Array): Snapshot {
    const last = this.pointArrays.get(array);
    if (last && startsWith(array, last.coordinates)) return last;
    const hasRoom = this.coordinatesCopied + array.length <= MOST_COORDINATES_COPIED;
    const coordinates = Array.from(hasRoom ? array : array.subarray(0, COORDINATES_KEPT_WHEN_SHORT_OF_ROOM));
    this.coordinatesCopied += coordinates.length;
    const snapshot = { kind: 'points', coordinates, integral: false } as const;
    this.pointArrays.set(array, snapshot);
    return snapshot;
  }
}

function startsWith(array: Float32Array, numbers: readonly number[]): boolean {
  for (let index = 0; index < numbers.length; index++) if (!Object.is(array[index], numbers[index])) return false;
  return true;
}
