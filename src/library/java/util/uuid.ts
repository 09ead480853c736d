import { libraryClass, type Declaration } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import { JvmException } from '../../../jvm/exception';
import { UNSEEDED } from './random';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    UUID: Uuid;
  }
}

class Uuid {
  constructor(
    readonly high: bigint,
    readonly low: bigint,
  ) {}
}

/** Version 4, of the usual variant. */
function randomUuid(run: Run): Uuid {
  const random = run.state(UNSEEDED);
  return new Uuid(
    (random.long() & ~0xf000n) | 0x4000n,
    BigInt.asIntN(64, BigInt.asUintN(62, random.long()) | (1n << 63n)),
  );
}

function parseUuid(text: string): Uuid {
  if (!/^[0-9a-f]{8}(-[0-9a-f]{4}){4}[0-9a-f]{8}$/i.test(text)) {
    throw new JvmException('IllegalArgumentException', `Invalid UUID string: ${text}`);
  }
  const bits = BigInt(`0x${text.replaceAll('-', '')}`);
  return new Uuid(BigInt.asIntN(64, bits >> 64n), BigInt.asIntN(64, bits));
}

function uuidText({ high, low }: Uuid): string {
  const digits = [high, low].map((half) => BigInt.asUintN(64, half).toString(16).padStart(16, '0')).join('');
  return digits.replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}

export const uuidDeclarations: readonly Declaration[] = [
  libraryClass(
    'java.util',
    'UUID',
    { host: Uuid, implements: ['Serializable'] },
    {
      'new(long mostSignificantBits, long leastSignificantBits)': (high, low) => new Uuid(high, low),
      'static UUID randomUUID()': randomUuid,
      'static UUID fromString(String text)': parseUuid,
      'long getMostSignificantBits()': ({ high }) => high,
      'long getLeastSignificantBits()': ({ low }) => low,
      'boolean equals(Object other)': ({ high, low }, other) =>
        other instanceof Uuid && other.high === high && other.low === low,
      'int hashCode()': ({ high, low }, run) => run.hash(high ^ low),
      'String toString()': uuidText,
    },
  ),
];
