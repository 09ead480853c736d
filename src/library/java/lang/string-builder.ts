import { libraryClass, typeAlias, type Declaration } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import type { Value } from '../../../interpreter/values';
import { checkElementCount } from '../../../jvm/limits';
import { asText, codePointText, lastIndexOf, stringIndexError, substring } from '../../../jvm/strings';
import { charsOfText, charsOrValue, TextAssembly, textOfChars } from './text-assembly';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    AbstractStringBuilder: StringBuilder;
    StringBuilder: StringBuilder;
    StringJoiner: StringJoiner;
  }
}

export class StringBuilder extends TextAssembly {
  constructor(readonly javaClass: string = 'java.lang.StringBuilder') {
    super();
  }

  /** `end` may be past the end. */
  replace(start: number, end: number, value: Value, run: Run): this {
    const { length } = this.text;
    if (start < 0 || start > Math.min(end, length)) {
      throw stringIndexError(`start ${start}, end ${Math.min(end, length)}, length ${length}`);
    }
    this.text = this.text.slice(0, start) + this.admit(value, run) + this.text.slice(end);
    return this;
  }

  replaceCharAt(index: number, text: string, run: Run): this {
    if (index < 0 || index >= this.text.length) throw stringIndexError(`index ${index}, length ${this.text.length}`);
    return this.replace(index, index + 1, text, run);
  }
}

class StringJoiner extends TextAssembly {
  isEmpty = true;

  constructor(
    readonly delimiter: string,
    prefix: string,
    readonly suffix: string,
  ) {
    super();
    this.text = prefix;
  }
}

function builderClass(key: 'StringBuilder' | 'StringBuffer'): Declaration {
  return libraryClass(
    'java.lang',
    key,
    { extends: 'AbstractStringBuilder' },
    {
      'new(int capacity = 16)': () => new StringBuilder(`java.lang.${key}`),
      'new(CharSequence content)': (content, run) => new StringBuilder(`java.lang.${key}`).append(content, run),
    },
  );
}

function insert(builder: StringBuilder, offset: number, value: Value, run: Run): StringBuilder {
  if (offset < 0 || offset > builder.text.length)
    throw stringIndexError(`offset ${offset}, length ${builder.text.length}`);
  return builder.replace(offset, offset, charsOrValue(value), run);
}

function setLength(builder: StringBuilder, length: number): void {
  if (length < 0) throw stringIndexError(`String index out of range: ${length}`);
  checkElementCount('A string', length);
  if (length === 0) builder.clear();
  else builder.text = builder.text.slice(0, length).padEnd(length, '\0');
}

export const stringBuilderDeclarations: readonly Declaration[] = [
  libraryClass(
    'java.lang',
    'AbstractStringBuilder',
    { implements: ['CharSequence', 'Serializable'] },
    {
      'StringBuilder append(Object value)': (builder, value, run) => builder.append(charsOrValue(value), run),
      'StringBuilder append(CharSequence text, int start, int end)': (builder, text, start, end, run) =>
        builder.append(substring(text, start, end), run),
      'StringBuilder append(char[] chars, int offset, int count)': (builder, chars, offset, count, run) =>
        builder.append(substring(textOfChars(chars), offset, offset + count), run),
      'StringBuilder appendCodePoint(int codePoint)': (builder, code, run) => builder.append(codePointText(code), run),
      'StringBuilder insert(int offset, Object value)': insert,
      'StringBuilder replace(int start, int end, String text)': (builder, start, end, text, run) =>
        builder.replace(start, end, text, run),
      'StringBuilder delete(int start, int end)': (builder, start, end, run) => builder.replace(start, end, '', run),
      'StringBuilder deleteCharAt(int index)': (builder, index, run) => builder.replaceCharAt(index, '', run),
      'void setCharAt(int index, char value)': (builder, index, code, run) =>
        builder.replaceCharAt(index, asText(code), run),
      'void setLength(int length)': setLength,
      'StringBuilder reverse()': (builder) => {
        // The halves of a surrogate pair keep their order.
        builder.text = textOfChars(charsOfText(builder.text).reverse()).replace(
          /([\udc00-\udfff])([\ud800-\udbff])/g,
          '$2$1',
        );
        return builder;
      },
      'int length()': ({ text }) => text.length,
      'int length': ({ text }) => text.length,
      'int indexOf(String sought, int fromIndex = 0)': ({ text }, sought, from) => text.indexOf(sought, from),
      'int lastIndexOf(String sought, int fromIndex = _)': ({ text }, sought, from) => lastIndexOf(text, sought, from),
      'String substring(int start, int end = _)': ({ text }, start, end) => substring(text, start, end),
      'void ensureCapacity(int minimumCapacity)': () => undefined,
      'void trimToSize()': () => undefined,
      'String toString()': (builder) => builder.result(),
    },
  ),
  builderClass('StringBuilder'),
  builderClass('StringBuffer'),
  typeAlias('java.lang', 'Appendable', 'AbstractStringBuilder'),
  typeAlias('kotlin.text', 'StringBuilder', 'StringBuilder'),
  libraryClass(
    'java.util',
    'StringJoiner',
    { host: StringJoiner },
    {
      'new(CharSequence delimiter, CharSequence prefix = "", CharSequence suffix = "")': (delimiter, prefix, suffix) =>
        new StringJoiner(delimiter, prefix, suffix),
      'StringJoiner add(Object element)': (joiner, element, run) => {
        if (!joiner.isEmpty) joiner.append(joiner.delimiter, run);
        joiner.isEmpty = false;
        return joiner.append(element, run);
      },
      'int length()': ({ text, suffix }) => text.length + suffix.length,
      'String toString()': (joiner, run) =>
        new TextAssembly().append(joiner.result(), run).append(joiner.suffix, run).result(),
    },
  ),
];
