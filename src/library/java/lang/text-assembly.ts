import type { Run } from '../../../interpreter/run';
import { Unknown, type Value } from '../../../interpreter/values';
import { allocations, checkElementCount } from '../../../jvm/limits';

/** Few enough to pass as arguments. */
const CHARS_AT_ONCE = 4096;

/** String.valueOf. A value that is unknown, or holds one, gives an Unknown whose text has the known parts. */
export function describe(value: Value, run: Run): string | Unknown {
  return value instanceof Unknown ? value : run.textOrUnknown(value);
}

/** Text that is put together from values, and remembers the first of them that was unknown. */
export class TextAssembly {
  text = '';
  private unknown: Unknown | undefined = undefined;

  /** The text of a value that is about to become part of this one. */
  admit(value: Value, run: Run): string {
    const part = describe(value, run);
    const text = typeof part === 'string' ? part : part.text;
    if (typeof part !== 'string') this.unknown ??= part;
    checkElementCount('A string', this.text.length + text.length);
    return text;
  }

  append(value: Value, run: Run): this {
    const text = this.admit(value, run);
    this.text += text;
    return this;
  }

  clear(): this {
    this.text = '';
    this.unknown = undefined;
    return this;
  }

  result(): string | Unknown {
    return this.unknown ? new Unknown(this.unknown.reason, this.unknown.site, this.text) : this.text;
  }
}

export function joinText(
  values: Iterable<Value>,
  [prefix, separator, postfix]: readonly [string, string, string],
  run: Run,
): string | Unknown {
  const assembly = new TextAssembly().append(prefix, run);
  let isFirst = true;
  for (const value of values) {
    if (!isFirst) assembly.text += separator;
    assembly.append(value, run);
    isFirst = false;
  }
  return assembly.append(postfix, run).result();
}

export function textOfChars(chars: Uint16Array): string {
  let text = '';
  for (let at = 0; at < chars.length; at += CHARS_AT_ONCE)
    text += String.fromCharCode(...chars.subarray(at, at + CHARS_AT_ONCE));
  return text;
}

export function charsOfText(text: string): Uint16Array {
  allocations.elements += text.length;
  const chars = new Uint16Array(text.length);
  for (let index = 0; index < text.length; index++) chars[index] = text.charCodeAt(index);
  return chars;
}

/** Java's overloads for `char[]` take its characters, where those for other arrays take their identity. */
export function charsOrValue(value: Value): Value {
  return value instanceof Uint16Array ? textOfChars(value) : value;
}
