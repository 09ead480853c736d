import { extensions, libraryClass, membersOf, typeAlias, type Declaration } from '../../../interpreter/declare';
import type { StateKey } from '../../../interpreter/run';

/** The only charset, which is Android's default too. */
const UTF_8: StateKey<object> = { create: () => ({ javaClass: 'java.nio.charset.Charset' }) };

function encode(text: string): Int8Array {
  return new Int8Array(new TextEncoder().encode(text));
}

function decode(bytes: Int8Array): string {
  return new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
}

export const charsetDeclarations: readonly Declaration[] = [
  libraryClass(
    'java.nio.charset',
    'Charset',
    {},
    {
      'static Charset defaultCharset()': (run) => run.state(UTF_8),
      'String toString()': () => 'UTF-8',
    },
  ),
  libraryClass('java.nio.charset', 'StandardCharsets', {}, { 'static Charset UTF_8': (run) => run.state(UTF_8) }),
  typeAlias('kotlin.text', 'Charsets', 'StandardCharsets'),
  membersOf('String', {
    'new(byte[] bytes, Charset charset = _)': decode,
    'byte[] getBytes(Charset charset = _)': encode,
  }),
  extensions('kotlin.text', 'String', {
    'byte[] toByteArray(Charset charset = _)': encode,
    'byte[] encodeToByteArray()': encode,
  }),
  extensions('kotlin.text', 'byte[]', { 'String decodeToString()': decode }),
];
