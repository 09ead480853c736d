/** Files that code opens by name or id: assets, raw resources and fonts. */
import { Typeface } from '../../../../graphics/text/typeface';
import { type Declaration, libraryClass, membersOf } from '../../../../interpreter/declare';
import type { Run } from '../../../../interpreter/run';
import type { Resolved } from '../../../../project/resources/resolver';
import { withoutEffectOnPicture } from '../member-tables';
import { RESOURCES, type Theme } from './app-resources';
import { nameOfReference } from './ids';

declare module '../../../../interpreter/declare' {
  interface HostTypes {
    InputStream: ResourceStream;
  }
}

export const ASSET_MANAGER = { javaClass: 'android.content.res.AssetManager' };

export class ResourceStream {
  position = 0;

  /** `bytes` is undefined for a file that the project lacks. */
  constructor(
    readonly name: string,
    readonly bytes: Uint8Array | undefined,
  ) {}

  /** Undefined for a missing file. */
  take(count: number): Int8Array | undefined {
    const part = this.bytes?.subarray(this.position, this.position + count);
    this.position += part?.length ?? 0;
    return part && Int8Array.from(part);
  }

  get missingReason(): string {
    return `\`${this.name}\` is not among the project's files`;
  }
}

function assetBytes(name: string, run: Run): Uint8Array | undefined {
  const { table } = run.state(RESOURCES);
  const path = table.asset(name);
  return path === undefined ? undefined : table.bytes(path);
}

export function streamOf(value: Resolved, { resources }: Theme): ResourceStream {
  return new ResourceStream(
    value.reference ?? '',
    value.kind === 'file' ? resources.table.bytes(value.path) : undefined,
  );
}

/** A font file, the first font of a family in XML, or the name of one of the system's. */
export function fontIn(value: Resolved, theme: Theme): Typeface | null {
  if (value.kind === 'nothing') return null;
  if (value.kind === 'literal') return Typeface.named(value.text);
  const { table } = theme.resources;
  const member =
    value.kind === 'file' && value.path.endsWith('.xml') ? table.xml(value.path)?.children.at(0) : undefined;
  const file = member
    ? theme.resolve(member.attributes.get('android:font') ?? member.attributes.get('font') ?? '')
    : value;
  const isFontFile = file.kind === 'file' && !file.path.endsWith('.xml');
  return Typeface.fromFile(nameOfReference(value.reference ?? ''), isFontFile ? table.bytes(file.path) : undefined);
}

export const assetDeclarations: readonly Declaration[] = [
  libraryClass(
    'android.content.res',
    'AssetManager',
    {},
    {
      'InputStream open(String fileName, int accessMode = 2)': (_assets, name, _mode, run) =>
        new ResourceStream(name, assetBytes(name, run)),
    },
  ),
  libraryClass(
    'java.io',
    'InputStream',
    { host: ResourceStream, implements: ['AutoCloseable'] },
    {
      'int available()': (stream, run) =>
        stream.bytes ? stream.bytes.length - stream.position : run.unknown(stream.missingReason),
      'byte[] readBytes()': (stream, run) => stream.take(Infinity) ?? run.unknown(stream.missingReason),
      'int read(byte[] b)': (stream, buffer, run) => {
        const part = stream.take(buffer.length);
        if (!part) return run.unknown(stream.missingReason);
        buffer.set(part);
        return part.length === 0 && buffer.length > 0 ? -1 : part.length;
      },
      'void reset()': (stream) => (stream.position = 0),
    },
  ),
  withoutEffectOnPicture('InputStream', ['void close()']),
  membersOf('Typeface', {
    'static Typeface createFromAsset(Object mgr, String path)': (_assets, path, run) =>
      Typeface.fromFile(path, assetBytes(path, run)),
  }),
];
