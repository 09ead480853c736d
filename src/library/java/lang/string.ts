import { libraryClass, type Declaration } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import { ObjectArray, type Unknown, type Value } from '../../../interpreter/values';
import { foldCase, isKotlinWhitespace, isWhitespace, trimWhere } from '../../../jvm/characters';
import { checkElementCount } from '../../../jvm/limits';
import { lowerCase, upperCase } from '../../../jvm/locale';
import {
  asText,
  charAt,
  codePointText,
  lastIndexOf,
  repeat,
  replaceLiteral,
  splitAt,
  substring,
} from '../../../jvm/strings';
import { itemsOf } from '../collections/elements';
import { GrowableList } from '../collections/list';
import { comparatorOf } from '../collections/ordering';
import { replaceMatches, withPattern } from '../text/regex-classes';
import { copyElements } from '../util/array-operations';
import { isCalledFromKotlin } from './calling-language';
import { charsOfText, charsOrValue, describe, joinText, textOfChars } from './text-assembly';
import { valueMembers } from './value-members';

function textOfRange(chars: Uint16Array, offset: number, count: number): string {
  return substring(textOfChars(chars), offset, offset + count);
}

/** Kotlin's delimiter is plain text, where Java's is a pattern. */
function split(text: string, delimiter: string, limit: number, run: Run): Value {
  if (isCalledFromKotlin(run)) return new GrowableList(splitAt(text, [delimiter], false, limit));
  return withPattern(delimiter, 0, run, (pattern) => new ObjectArray(pattern.split(text, limit), 'String'));
}

function replaceFirst(text: string, target: string, replacement: string, run: Run): string | Unknown {
  if (isCalledFromKotlin(run)) return replaceLiteral(text, target, replacement, false, 1);
  return withPattern(target, 0, run, (pattern) => replaceMatches(pattern, text, replacement, 1));
}

export function compareIgnoringCase(a: string, b: string, run: Run): number {
  return run.compare(foldCase(a), foldCase(b));
}

function regionMatches(text: string, offset: number, other: string, otherOffset: number, length: number): boolean {
  const fits =
    offset >= 0 && otherOffset >= 0 && offset + length <= text.length && otherOffset + length <= other.length;
  return fits && text.startsWith(other.slice(otherOffset, otherOffset + Math.max(length, 0)), offset);
}

export const stringDeclarations: readonly Declaration[] = [
  libraryClass(
    'java.lang',
    'CharSequence',
    { isInterface: true },
    {
      'int length()': (text) => text.length,
      'int length': (text) => text.length,
      'boolean isEmpty()': (text) => text === '',
      'char charAt(int index)': charAt,
      'char get(int index)': charAt,
      'CharSequence subSequence(int startIndex, int endIndex)': substring,
    },
  ),
  libraryClass(
    'java.lang',
    'String',
    { implements: ['CharSequence', 'Comparable', 'Serializable'] },
    {
      'new(CharSequence original = "")': (original) => original,
      'new(char[] chars)': textOfChars,
      'new(char[] chars, int offset, int count)': textOfRange,
      'static String valueOf(Object value)': (value, run) => describe(charsOrValue(value), run),
      'static String valueOf(char[] chars, int offset, int count)': textOfRange,
      'static String copyValueOf(char[] chars)': textOfChars,
      'static String join(CharSequence delimiter, Iterable elements)': (delimiter, elements, run) =>
        joinText(itemsOf(elements, run), ['', delimiter, ''], run),
      'static String join(CharSequence delimiter, Object... elements)': (delimiter, elements, run) =>
        joinText(elements, ['', delimiter, ''], run),
      'static Comparator CASE_INSENSITIVE_ORDER': (run) =>
        comparatorOf((a, b) => compareIgnoringCase(run.text(a), run.text(b), run), run),
      'boolean isBlank()': (text, run) =>
        trimWhere(text, 'start', isCalledFromKotlin(run) ? isKotlinWhitespace : isWhitespace) === '',
      'int codePointAt(int index)': (text, index) => text.codePointAt(index) ?? charAt(text, index),
      'int codePointCount(int beginIndex, int endIndex)': (text, begin, end) => [...substring(text, begin, end)].length,
      'char[] toCharArray()': charsOfText,
      'void getChars(int begin, int end, char[] destination, int destinationBegin)': (
        text,
        begin,
        end,
        destination,
        offset,
      ) => {
        copyElements(charsOfText(substring(text, begin, end)), 0, destination, offset, end - begin);
      },
      'String substring(int startIndex, int endIndex = _)': substring,
      'String concat(String other)': (text, other) => {
        checkElementCount('A string', text.length + other.length);
        return text + other;
      },
      'String repeat(int count)': repeat,
      'String intern()': (text) => text,
      'boolean contains(CharSequence other)': (text, other) => text.includes(other),
      'boolean startsWith(String prefix, int offset = 0)': (text, prefix, offset) =>
        offset >= 0 && text.startsWith(prefix, offset),
      'boolean endsWith(String suffix)': (text, suffix) => text.endsWith(suffix),
      'int indexOf(String sought, int fromIndex = 0)': (text, sought, from) => text.indexOf(sought, from),
      'int indexOf(int codePoint, int fromIndex = 0)': (text, code, from) => text.indexOf(codePointText(code), from),
      'int lastIndexOf(String sought, int fromIndex = _)': lastIndexOf,
      'int lastIndexOf(int codePoint, int fromIndex = _)': (text, code, from) =>
        lastIndexOf(text, codePointText(code), from),
      'boolean equalsIgnoreCase(String? other)': (text, other) => other !== null && foldCase(text) === foldCase(other),
      'boolean contentEquals(CharSequence other)': (text, other) => text === other,
      'int compareToIgnoreCase(String other)': compareIgnoringCase,
      'boolean regionMatches(int offset, String other, int otherOffset, int length)': regionMatches,
      'String toUpperCase(Locale locale = _)': upperCase,
      'String toLowerCase(Locale locale = _)': lowerCase,
      'String trim()': (text, run) =>
        trimWhere(text, 'both', isCalledFromKotlin(run) ? isKotlinWhitespace : (code) => code <= 0x20),
      'String strip()': (text) => trimWhere(text, 'both', isWhitespace),
      'String stripLeading()': (text) => trimWhere(text, 'start', isWhitespace),
      'String stripTrailing()': (text) => trimWhere(text, 'end', isWhitespace),
      'String replace(char oldChar, char newChar)': (text, target, replacement) =>
        replaceLiteral(text, asText(target), asText(replacement)),
      'String replace(CharSequence target, CharSequence replacement)': (text, target, replacement) =>
        replaceLiteral(text, target, replacement),
      'String replaceFirst(String regex, String replacement)': replaceFirst,
      'String replaceAll(String regex, String replacement)': (text, regex, replacement, run) =>
        withPattern(regex, 0, run, (pattern) => replaceMatches(pattern, text, replacement)),
      'boolean matches(String regex)': (text, regex, run) =>
        withPattern(regex, 0, run, (pattern) => pattern.matchWhole(text) !== null),
      'Object split(String regex, int limit = 0)': split,
    },
  ),
  valueMembers('String'),
];
