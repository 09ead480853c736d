import { newArray } from '../../../interpreter/arrays';
import { type Declaration, type HostOf, libraryClass, membersOf } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import type { Value } from '../../../interpreter/values';
import { JvmException } from '../../../jvm/exception';
import { throwableClass } from '../../java/lang/throwables';
import { Parcel } from './parcel-buffer';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    Parcel: Parcel;
    'Parcelable.Creator': Creator;
  }
}

/** The CREATOR of a library class. */
class Creator {
  constructor(
    readonly key: string,
    readonly read: (parcel: Parcel) => Value,
  ) {}
}

/** A run has one, and all that code can do with it is hand it to readParcelable. */
const CLASS_LOADER = Object.freeze({ javaClass: 'java.lang.ClassLoader' });

/** The members that make a library class Parcelable. */
export function parcelableMembers<Key extends string>(
  key: Key,
  write: (self: HostOf<Key>, parcel: Parcel) => void,
  read: (parcel: Parcel) => HostOf<Key> & object,
): Declaration {
  const creator = new Creator(key, read);
  const members = {
    'static Parcelable.Creator CREATOR': (): Creator => creator,
    'int describeContents()': (): number => 0,
    'void writeToParcel(Parcel out, int flags)': write,
  };
  return { kind: 'members', key, members, options: { traced: false } };
}

function writeTypedObject(parcel: Parcel, value: Value, flags: number, run: Run): void {
  parcel.writeInt(value === null ? 0 : 1);
  if (value !== null) run.invoke(value, 'writeToParcel', [parcel, flags]);
}

function writeParcelable(parcel: Parcel, value: Value, flags: number, run: Run): void {
  parcel.writeString(value === null ? null : run.classOf(value).qualifiedName);
  if (value !== null) run.invoke(value, 'writeToParcel', [parcel, flags]);
}

function readParcelable(parcel: Parcel, run: Run): Value {
  const name = parcel.readString();
  if (name === null) return null;
  const type = run.findClass(name);
  const creator = type && run.getStatic(type, 'CREATOR');
  if (creator) return run.invoke(creator, 'createFromParcel', [parcel]);
  const message = type
    ? `Parcelable protocol requires a Parcelable.Creator object called CREATOR on class ${name}`
    : `ClassNotFoundException when unmarshalling: ${name}`;
  throw new JvmException('android.os.BadParcelableException', message);
}

function readNumbers(parcel: Parcel, readOne: () => number): number[] | undefined {
  const length = parcel.readCount();
  return length === undefined ? undefined : Array.from({ length }, readOne);
}

export const parcelDeclarations: readonly Declaration[] = [
  libraryClass(
    'android.os',
    'Parcelable',
    { isInterface: true },
    {
      'static int PARCELABLE_WRITE_RETURN_VALUE': 1,
      'static int CONTENTS_FILE_DESCRIPTOR': 1,
      'abstract int describeContents()': null,
      'abstract void writeToParcel(Parcel dest, int flags)': null,
    },
  ),
  libraryClass(
    'android.os',
    'Parcelable.Creator',
    { isInterface: true, host: Creator, needsHost: true },
    {
      'T createFromParcel(Parcel source)': (creator, source) => creator.read(source),
      'Array newArray(int size)': (creator, size) => newArray(creator.key, size),
    },
  ),
  libraryClass(
    'android.os',
    'Parcel',
    { host: Parcel },
    {
      'static Parcel obtain()': () => new Parcel(),
      'void recycle()': (parcel) => parcel.unmarshall(new Int8Array()),
      'int dataSize()': (parcel) => parcel.size,
      'int dataAvail()': (parcel) => Math.max(0, parcel.size - parcel.position),
      'int dataPosition()': (parcel) => parcel.position,
      'void setDataPosition(int pos)': (parcel, pos) => {
        if (pos < 0) throw new JvmException('IllegalArgumentException', `A Parcel has no position ${pos}`);
        parcel.position = pos;
      },
      'byte[] marshall()': (parcel) => parcel.marshall(),
      'void unmarshall(byte[] data, int offset, int length)': (parcel, data, offset, length) => {
        if (offset < 0 || length < 0 || offset + length > data.length) {
          throw new JvmException('ArrayIndexOutOfBoundsException');
        }
        parcel.unmarshall(data.subarray(offset, offset + length));
      },

      'void writeInt(int val)': (parcel, value) => parcel.writeInt(value),
      'void writeByte(byte val)': (parcel, value) => parcel.writeInt(value),
      'void writeBoolean(boolean val)': (parcel, value) => parcel.writeInt(Number(value)),
      'void writeLong(long val)': (parcel, value) => parcel.writeLong(value),
      'void writeFloat(float val)': (parcel, value) => parcel.writeFloat(value),
      'void writeDouble(double val)': (parcel, value) => parcel.writeDouble(value),
      'void writeString(String? val)': (parcel, value) => parcel.writeString(value),
      'void writeIntArray(int[]? val)': (parcel, values) => {
        parcel.writeInt(values?.length ?? -1);
        values?.forEach((value) => parcel.writeInt(value));
      },
      'void writeFloatArray(float[]? val)': (parcel, values) => {
        parcel.writeInt(values?.length ?? -1);
        values?.forEach((value) => parcel.writeFloat(value));
      },
      'void writeTypedObject(Parcelable? val, int parcelableFlags)': writeTypedObject,
      'void writeParcelable(Parcelable? p, int parcelableFlags)': writeParcelable,

      'int readInt()': (parcel) => parcel.readInt(),
      'byte readByte()': (parcel) => parcel.readInt(),
      'boolean readBoolean()': (parcel) => parcel.readInt() !== 0,
      'long readLong()': (parcel) => parcel.readLong(),
      'float readFloat()': (parcel) => parcel.readFloat(),
      'double readDouble()': (parcel) => parcel.readDouble(),
      'String? readString()': (parcel) => parcel.readString(),
      'int[]? createIntArray()': (parcel) => {
        const values = readNumbers(parcel, () => parcel.readInt());
        return values ? Int32Array.from(values) : null;
      },
      'float[]? createFloatArray()': (parcel) => {
        const values = readNumbers(parcel, () => parcel.readFloat());
        return values ? Float32Array.from(values) : null;
      },
      'T readTypedObject(Parcelable.Creator c)': (parcel, creator, run) =>
        parcel.readInt() === 0 ? null : run.invoke(creator, 'createFromParcel', [parcel]),
      'T readParcelable(Object loader)': (parcel, _loader, run) => readParcelable(parcel, run),
      'T readParcelable(Object loader, Class clazz)': (parcel, _loader, _clazz, run) => readParcelable(parcel, run),
    },
  ),
  libraryClass('java.lang', 'ClassLoader', {}, {}),
  membersOf('Class', { 'ClassLoader getClassLoader()': () => CLASS_LOADER }),
  throwableClass('android.os.BadParcelableException', 'RuntimeException'),
];
