import { checkElementCount } from '../../../jvm/limits';

/** The bytes of a Parcel: little-endian, in units of four. Reading past the end gives zeros, as on a device. */
export class Parcel {
  position = 0;
  size = 0;
  private bytes = new Uint8Array(64);

  writeInt(value: number): void {
    this.claim(4).setInt32(0, value, true);
  }

  writeFloat(value: number): void {
    this.claim(4).setFloat32(0, value, true);
  }

  writeLong(value: bigint): void {
    this.claim(8).setBigInt64(0, value, true);
  }

  writeDouble(value: number): void {
    this.claim(8).setFloat64(0, value, true);
  }

  /** A length, or -1 for null, then UTF-16 with a terminator. */
  writeString(text: string | null): void {
    this.writeInt(text?.length ?? -1);
    if (text === null) return;
    const units = this.claim(paddedSizeOfText(text.length));
    for (let index = 0; index < text.length; index++) units.setUint16(2 * index, text.charCodeAt(index), true);
  }

  readInt(): number {
    return this.take(4)?.getInt32(0, true) ?? 0;
  }

  readFloat(): number {
    return this.take(4)?.getFloat32(0, true) ?? 0;
  }

  readLong(): bigint {
    return this.take(8)?.getBigInt64(0, true) ?? 0n;
  }

  readDouble(): number {
    return this.take(8)?.getFloat64(0, true) ?? 0;
  }

  readString(): string | null {
    const length = this.readInt();
    const units = length < 0 ? undefined : this.take(paddedSizeOfText(length));
    if (!units) return null;
    return Array.from({ length }, (_, index) => String.fromCharCode(units.getUint16(2 * index, true))).join('');
  }

  /** The count that leads an array of four-byte elements; undefined for null, or if that many cannot follow. */
  readCount(): number | undefined {
    const count = this.readInt();
    return count >= 0 && 4 * count <= this.size - this.position ? count : undefined;
  }

  marshall(): Int8Array {
    return new Int8Array(this.bytes.subarray(0, this.size));
  }

  /** Leaves the position at the end. */
  unmarshall(data: Int8Array): void {
    this.bytes = new Uint8Array(data);
    this.position = this.size = data.length;
  }

  private claim(count: number): DataView {
    const [start, end] = [this.position, this.position + count];
    if (end > this.bytes.length) {
      checkElementCount('A Parcel', end);
      const grown = new Uint8Array(2 * end);
      grown.set(this.bytes);
      this.bytes = grown;
    }
    this.bytes.fill(0, start, end);
    this.position = end;
    this.size = Math.max(this.size, end);
    return new DataView(this.bytes.buffer, start, count);
  }

  private take(count: number): DataView | undefined {
    if (this.position + count > this.size) return undefined;
    this.position += count;
    return new DataView(this.bytes.buffer, this.position - count, count);
  }
}

function paddedSizeOfText(length: number): number {
  return 4 * Math.ceil((length + 1) / 2);
}
