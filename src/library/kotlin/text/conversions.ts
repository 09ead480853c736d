import { extensions, libraryClass, type Declaration } from '../../../interpreter/declare';
import * as characters from '../../../jvm/characters';
import { JvmException } from '../../../jvm/exception';
import { lowerCase, upperCase } from '../../../jvm/locale';
import {
  parseDouble,
  parseFloat32,
  parseWhole,
  requireInt,
  requireReal,
  requireWhole,
} from '../../../jvm/parse-number';
import { asText, comparable } from '../../../jvm/strings';

const PACKAGE = 'kotlin.text';

function digitToInt(code: number, radix: number): number {
  const value = characters.digitValue(code, radix);
  if (value >= 0) return value;
  const fault = radix === 10 ? 'a decimal digit' : `a digit in the given radix=${radix}`;
  throw new JvmException('IllegalArgumentException', `Char ${asText(code)} is not ${fault}`);
}

function strictBoolean(text: string): boolean | null {
  return text === 'true' || text === 'false' ? text === 'true' : null;
}

export const conversionDeclarations: readonly Declaration[] = [
  libraryClass(
    PACKAGE,
    'Typography',
    {},
    {
      'static char degree': 0xb0,
      'static char times': 0xd7,
      'static char bullet': 0x2022,
      'static char middleDot': 0xb7,
      'static char ellipsis': 0x2026,
      'static char ndash': 0x2013,
      'static char mdash': 0x2014,
      'static char nbsp': 0xa0,
      'static char dollar': 0x24,
    },
  ),
  extensions(PACKAGE, 'String', {
    'int toInt(int radix = 10)': (text, radix) => requireInt(text, radix),
    'short toShort(int radix = 10)': (text, radix) => requireInt(text, radix, 16),
    'byte toByte(int radix = 10)': (text, radix) => requireInt(text, radix, 8),
    'long toLong(int radix = 10)': (text, radix) => requireWhole(text, radix, 64),
    'float toFloat()': (text) => requireReal(text, parseFloat32),
    'double toDouble()': (text) => requireReal(text, parseDouble),
    'int? toIntOrNull(int radix = 10)': (text, radix) =>
      parseWhole(text, radix, 32) === undefined ? null : requireInt(text, radix),
    'long? toLongOrNull(int radix = 10)': (text, radix) => parseWhole(text, radix, 64) ?? null,
    'float? toFloatOrNull()': (text) => parseFloat32(text) ?? null,
    'double? toDoubleOrNull()': (text) => parseDouble(text) ?? null,
    'boolean? toBooleanStrictOrNull()': strictBoolean,
    'boolean toBooleanStrict()': (text) => {
      const value = strictBoolean(text);
      if (value === null)
        throw new JvmException('IllegalArgumentException', `The string doesn't represent a boolean value: ${text}`);
      return value;
    },
  }),
  extensions(PACKAGE, 'String?', {
    'String orEmpty()': (text) => text ?? '',
    'boolean toBoolean()': (text) => text?.toLowerCase() === 'true',
  }),
  extensions(PACKAGE, 'char', {
    'boolean isDigit()': characters.isDigit,
    'boolean isLetter()': characters.isLetter,
    'boolean isLetterOrDigit()': characters.isLetterOrDigit,
    'boolean isUpperCase()': characters.isUpperCase,
    'boolean isLowerCase()': characters.isLowerCase,
    'boolean isWhitespace()': characters.isKotlinWhitespace,
    'boolean isHighSurrogate()': characters.isHighSurrogate,
    'boolean isLowSurrogate()': characters.isLowSurrogate,
    'boolean isSurrogate()': (code) => characters.isHighSurrogate(code) || characters.isLowSurrogate(code),
    'boolean equals(char other, boolean ignoreCase)': (code, other, ignoreCase) =>
      comparable(asText(code), ignoreCase) === comparable(asText(other), ignoreCase),
    'char uppercaseChar()': characters.toUpperCase,
    'char titlecaseChar()': characters.toUpperCase,
    'char toUpperCase()': characters.toUpperCase,
    'char lowercaseChar()': characters.toLowerCase,
    'char toLowerCase()': characters.toLowerCase,
    'String uppercase(Locale locale = _)': (code, locale) => upperCase(asText(code), locale),
    'String titlecase(Locale locale = _)': (code, locale) => upperCase(asText(code), locale),
    'String lowercase(Locale locale = _)': (code, locale) => lowerCase(asText(code), locale),
    'int digitToInt(int radix = 10)': digitToInt,
    'int? digitToIntOrNull(int radix = 10)': (code, radix) =>
      characters.digitValue(code, radix) < 0 ? null : digitToInt(code, radix),
  }),
  extensions(PACKAGE, 'int', {
    'char digitToChar(int radix = 10)': (digit, radix) => {
      if (digit >= 0 && digit < radix && radix <= 36) return digit.toString(36).toUpperCase().charCodeAt(0);
      throw new JvmException('IllegalArgumentException', `Int ${digit} is not a decimal digit`);
    },
  }),
];
