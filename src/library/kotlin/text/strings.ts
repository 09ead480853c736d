import { extensions, topLevel, type Declaration } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import { Char, type Callable, type Unknown } from '../../../interpreter/values';
import { isKotlinWhitespace, trimWhere } from '../../../jvm/characters';
import { JvmException } from '../../../jvm/exception';
import { checkElementCount } from '../../../jvm/limits';
import { lowerCase, upperCase } from '../../../jvm/locale';
import { asText, comparable, lastIndexOf, repeat, replaceLiteral, splitAt, substring } from '../../../jvm/strings';
import { itemsOf } from '../../java/collections/elements';
import { GrowableList } from '../../java/collections/list';
import { compareIgnoringCase } from '../../java/lang/string';
import { StringBuilder } from '../../java/lang/string-builder';
import { describe, joinText, textOfChars } from '../../java/lang/text-assembly';
import { format } from '../../java/text/formatter';
import type { Progression } from '../range';

const PACKAGE = 'kotlin.text';

type Sought = number | string;
type Ends = 'start' | 'end' | 'both';

export function isBlank(text: string): boolean {
  return trimWhere(text, 'start', isKotlinWhitespace) === '';
}

function indexOf(text: string, sought: Sought, from: number, ignoreCase: boolean): number {
  return comparable(text, ignoreCase).indexOf(comparable(asText(sought), ignoreCase), from);
}

function trimChars(ends: Ends): (text: string, chars: number[]) => string {
  return (text, chars) =>
    trimWhere(text, ends, chars.length === 0 ? isKotlinWhitespace : (code) => chars.includes(code));
}

function trimMatching(ends: Ends): (text: string, predicate: Callable, run: Run) => string {
  return (text, predicate, run) => trimWhere(text, ends, (code) => run.test(predicate.call(Char.of(code))));
}

function padding(text: string, length: number, code: number): string {
  if (length < 0) throw new JvmException('IllegalArgumentException', `Desired length ${length} is less than zero.`);
  checkElementCount('A string', length);
  return asText(code).repeat(Math.max(0, length - text.length));
}

function around(
  side: 'before' | 'after',
  find: 'indexOf' | 'lastIndexOf',
): (text: string, sought: Sought, fallback: string | undefined) => string {
  return (text, sought, fallback) => {
    const delimiter = asText(sought);
    const index = text[find](delimiter);
    if (index < 0) return fallback ?? text;
    return side === 'before' ? text.slice(0, index) : text.slice(index + delimiter.length);
  };
}

function replaceRange(text: string, start: number, end: number, replacement: string): string {
  checkElementCount('A string', text.length - (end - start) + replacement.length);
  if (end >= start) return substring(text, 0, start) + replacement + substring(text, end);
  throw new JvmException('IndexOutOfBoundsException', `End index (${end}) is less than start index (${start}).`);
}

function boundsOf(range: Progression): [start: number, end: number] {
  return [Number(range.first), Number(range.last) + 1];
}

function removeSurrounding(text: string, prefix: string, suffix: string): string {
  const isSurrounded = text.length >= prefix.length + suffix.length && text.startsWith(prefix) && text.endsWith(suffix);
  return isSurrounded ? text.slice(prefix.length, text.length - suffix.length) : text;
}

function commonPrefix(text: string, other: string): string {
  let length = 0;
  while (length < text.length && text[length] === other[length]) length++;
  return text.slice(0, length);
}

function buildString(builderAction: Callable): string | Unknown {
  const builder = new StringBuilder();
  builderAction.callOn(builder);
  return builder.result();
}

export const kotlinStringDeclarations: readonly Declaration[] = [
  extensions(PACKAGE, 'CharSequence', {
    'boolean isBlank()': isBlank,
    'boolean isNotBlank()': (text) => !isBlank(text),
    'R ifBlank(Function defaultValue)': (text, fallback) => (isBlank(text) ? fallback.call() : text),
    'boolean contains(char|CharSequence other, boolean ignoreCase = false)': (text, sought, ignoreCase) =>
      indexOf(text, sought, 0, ignoreCase) >= 0,
    'int indexOf(char|String string, int startIndex = 0, boolean ignoreCase = false)': indexOf,
    'int lastIndexOf(char|String string, int startIndex = _, boolean ignoreCase = false)': (
      text,
      sought,
      from,
      ignoreCase,
    ) => lastIndexOf(comparable(text, ignoreCase), comparable(asText(sought), ignoreCase), from),
    'boolean startsWith(char|CharSequence prefix, boolean ignoreCase = false)': (text, prefix, ignoreCase) =>
      comparable(text, ignoreCase).startsWith(comparable(asText(prefix), ignoreCase)),
    'boolean endsWith(char|CharSequence suffix, boolean ignoreCase = false)': (text, suffix, ignoreCase) =>
      comparable(text, ignoreCase).endsWith(comparable(asText(suffix), ignoreCase)),
    'int indexOfAny(char[]|Iterable sought, int startIndex = 0, boolean ignoreCase = false)': (
      text,
      sought,
      from,
      ignoreCase,
      run,
    ) => {
      const indices = itemsOf(sought, run).map((one) => indexOf(text, run.text(one), from, ignoreCase));
      return (
        indices
          .filter((index) => index >= 0)
          .sort((a, b) => a - b)
          .at(0) ?? -1
      );
    },
    'String commonPrefixWith(CharSequence other)': commonPrefix,
    'String substring(int startIndex, int endIndex = _)': substring,
    'String substring(Progression range)': (text, range) => substring(text, ...boundsOf(range)),
    'String substringBefore(char|String delimiter, String missingDelimiterValue = _)': around('before', 'indexOf'),
    'String substringAfter(char|String delimiter, String missingDelimiterValue = _)': around('after', 'indexOf'),
    'String substringBeforeLast(char|String delimiter, String missingDelimiterValue = _)': around(
      'before',
      'lastIndexOf',
    ),
    'String substringAfterLast(char|String delimiter, String missingDelimiterValue = _)': around(
      'after',
      'lastIndexOf',
    ),
    'String removePrefix(CharSequence prefix)': (text, prefix) => removeSurrounding(text, prefix, ''),
    'String removeSuffix(CharSequence suffix)': (text, suffix) => removeSurrounding(text, '', suffix),
    'String removeSurrounding(CharSequence prefix, CharSequence suffix = _)': (text, prefix, suffix = prefix) =>
      removeSurrounding(text, prefix, suffix),
    'String removeRange(int startIndex, int endIndex)': (text, start, end) => replaceRange(text, start, end, ''),
    'String removeRange(Progression range)': (text, range) => replaceRange(text, ...boundsOf(range), ''),
    'String replaceRange(int startIndex, int endIndex, CharSequence replacement)': replaceRange,
    'String replaceRange(Progression range, CharSequence replacement)': (text, range, replacement) =>
      replaceRange(text, ...boundsOf(range), replacement),
    'String replace(char|String oldValue, char|String newValue, boolean ignoreCase = false)': (
      text,
      target,
      replacement,
      ignoreCase,
    ) => replaceLiteral(text, asText(target), asText(replacement), ignoreCase),
    'String replaceFirst(char|String oldValue, char|String newValue, boolean ignoreCase = false)': (
      text,
      target,
      replacement,
      ignoreCase,
    ) => replaceLiteral(text, asText(target), asText(replacement), ignoreCase, 1),
    'String replaceFirstChar(Function transform)': (text, transform, run) => {
      const first = text && describe(transform.call(Char.of(text.charCodeAt(0))), run);
      return typeof first === 'string' ? first + text.slice(1) : first;
    },
    'List split(char|String... delimiters, boolean ignoreCase = false, int limit = 0)': (
      text,
      delimiters,
      ignoreCase,
      limit,
    ) => new GrowableList(splitAt(text, delimiters.map(asText), ignoreCase, limit)),
    'String trim(char... chars)': trimChars('both'),
    'String trimStart(char... chars)': trimChars('start'),
    'String trimEnd(char... chars)': trimChars('end'),
    'String trim(Function predicate)': trimMatching('both'),
    'String trimStart(Function predicate)': trimMatching('start'),
    'String trimEnd(Function predicate)': trimMatching('end'),
    'String padStart(int length, char padChar = 32)': (text, length, code) => padding(text, length, code) + text,
    'String padEnd(int length, char padChar = 32)': (text, length, code) => text + padding(text, length, code),
    'String repeat(int n)': repeat,
    'String uppercase(Locale locale = _)': upperCase,
    'String lowercase(Locale locale = _)': lowerCase,
    'String capitalize(Locale locale = _)': (text, locale) => upperCase(text.slice(0, 1), locale) + text.slice(1),
    'String decapitalize(Locale locale = _)': (text, locale) => lowerCase(text.slice(0, 1), locale) + text.slice(1),
    'int compareTo(String other, boolean ignoreCase)': (text, other, ignoreCase, run) =>
      ignoreCase ? compareIgnoringCase(text, other, run) : run.compare(text, other),
    'String format(Object... args)': (template, args, run) => format(null, template, args, run),
    'String format(Locale locale, Object... args)': (template, locale, args, run) =>
      format(locale, template, args, run),
  }),
  extensions(PACKAGE, 'CharSequence?', {
    'String plus(Object other)': (text, other, run) => joinText([text, other], ['', '', ''], run),
    'boolean isNullOrBlank()': (text) => text === null || isBlank(text),
    'boolean equals(String? other, boolean ignoreCase)': (text, other, ignoreCase) =>
      text === null || other === null ? text === other : comparable(text, ignoreCase) === comparable(other, ignoreCase),
  }),
  extensions(PACKAGE, 'char[]', { 'String concatToString()': textOfChars }),
  topLevel(PACKAGE, {
    'String buildString(Function builderAction)': buildString,
    'String buildString(int capacity, Function builderAction)': (_, builderAction) => buildString(builderAction),
  }),
  extensions(PACKAGE, 'AbstractStringBuilder', {
    'StringBuilder append(Object... values)': (builder, values, run) =>
      values.reduce<StringBuilder>((self, value) => self.append(value, run), builder),
    'StringBuilder appendLine(Object value = "")': (builder, value, run) =>
      builder.append(value, run).append('\n', run),
    'StringBuilder clear()': (builder) => builder.clear(),
    'StringBuilder deleteAt(int index)': (builder, index, run) => builder.replaceCharAt(index, '', run),
    'StringBuilder deleteRange(int startIndex, int endIndex)': (builder, start, end, run) =>
      builder.replace(start, end, '', run),
    'void set(int index, char value)': (builder, index, code, run) => builder.replaceCharAt(index, asText(code), run),
  }),
];
