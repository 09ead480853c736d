import { libraryClass, type Declaration } from '../../../interpreter/declare';
import { Char, numberOf, type Value } from '../../../interpreter/values';
import * as characters from '../../../jvm/characters';
import { codePointText } from '../../../jvm/strings';
import { charsOfText } from './text-assembly';
import { valueMembers } from './value-members';

function codeOf(char: Value): number {
  return numberOf(char) ?? 0;
}

export const characterDeclarations: readonly Declaration[] = [
  libraryClass(
    'java.lang',
    'Character',
    { implements: ['Comparable', 'Serializable'] },
    {
      'new(int code)': (code) => Char.of(code),
      'static char MIN_VALUE': 0,
      'static char MAX_VALUE': 0xffff,
      'static int MIN_RADIX': 2,
      'static int MAX_RADIX': 36,
      'static char valueOf(char value)': (code) => code,
      'static String toString(int codePoint)': codePointText,
      'static char[] toChars(int codePoint)': (code) => charsOfText(codePointText(code)),
      'static int charCount(int codePoint)': (code) => (code > 0xffff ? 2 : 1),
      'static int compare(char a, char b)': (a, b) => a - b,
      'static boolean isDigit(int codePoint)': characters.isDigit,
      'static boolean isLetter(int codePoint)': characters.isLetter,
      'static boolean isLetterOrDigit(int codePoint)': characters.isLetterOrDigit,
      'static boolean isAlphabetic(int codePoint)': characters.isAlphabetic,
      'static boolean isUpperCase(int codePoint)': characters.isUpperCase,
      'static boolean isLowerCase(int codePoint)': characters.isLowerCase,
      'static boolean isWhitespace(int codePoint)': characters.isWhitespace,
      'static boolean isSpaceChar(int codePoint)': characters.isSpaceChar,
      'static boolean isISOControl(int codePoint)': characters.isControl,
      'static boolean isHighSurrogate(char value)': characters.isHighSurrogate,
      'static boolean isLowSurrogate(char value)': characters.isLowSurrogate,
      'static char toUpperCase(char value)': characters.toUpperCase,
      'static int toUpperCase(int codePoint)': characters.toUpperCase,
      'static char toLowerCase(char value)': characters.toLowerCase,
      'static int toLowerCase(int codePoint)': characters.toLowerCase,
      'static int digit(int codePoint, int radix)': characters.digitValue,
      'static int getNumericValue(int codePoint)': (code) => characters.digitValue(code, 36),
      'static char forDigit(int digit, int radix)': (digit, radix) =>
        digit >= 0 && digit < radix && radix <= 36 ? digit.toString(36).charCodeAt(0) : 0,
      'char charValue()': codeOf,
    },
  ),
  valueMembers('Character'),
];
