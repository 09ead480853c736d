import { libraryClass, type Declaration } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import { Double, numberOf, type Unknown, type Value } from '../../../interpreter/values';
import { Decimal } from '../../../jvm/decimal';
import { DecimalFormat } from '../../../jvm/decimal-format';
import { JvmException } from '../../../jvm/exception';
import { DEFAULT_LOCALE, type Locale, type NumberSymbols } from '../../../jvm/locale';
import { asText } from '../../../jvm/strings';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    NumberFormat: DecimalFormat;
    DecimalFormat: DecimalFormat;
    DecimalFormatSymbols: NumberSymbols;
  }
}

const GENERAL_PATTERN = '#,##0.###';

function symbolsOf(locale: Locale = DEFAULT_LOCALE): NumberSymbols {
  return asSymbolsObject(locale.numberSymbols());
}

function asSymbolsObject(symbols: NumberSymbols): NumberSymbols & { javaClass: string } {
  return { ...symbols, javaClass: 'java.text.DecimalFormatSymbols' };
}

function withPattern(pattern: string): (locale: Locale | undefined) => DecimalFormat {
  return (locale) => new DecimalFormat(pattern, symbolsOf(locale));
}

function currencyFormat(locale: Locale = DEFAULT_LOCALE, run: Run): DecimalFormat | Unknown {
  if (locale.tag === DEFAULT_LOCALE.tag) return withPattern('¤#,##0.00')(locale);
  return run.unknown(`The currency format of ${locale.tag} is not supported`);
}

function format(numberFormat: DecimalFormat, value: Value): string {
  if (typeof value === 'bigint') return numberFormat.formatDecimal(new Decimal(value));
  if (value instanceof Decimal) return numberFormat.formatDecimal(value);
  const size = numberOf(value);
  if (size === undefined) throw new JvmException('IllegalArgumentException', 'Cannot format given Object as a Number');
  return numberFormat.formatDouble(size);
}

function parse(numberFormat: DecimalFormat, text: string): Value {
  const value = numberFormat.parse(text);
  if (value === undefined) throw new JvmException('java.text.ParseException', `Unparseable number: "${text}"`);
  return Number.isSafeInteger(value) ? BigInt(value) : new Double(value);
}

export const numberFormatDeclarations: readonly Declaration[] = [
  libraryClass(
    'java.text',
    'NumberFormat',
    {},
    {
      'static NumberFormat getInstance(Locale locale = _)': withPattern(GENERAL_PATTERN),
      'static NumberFormat getNumberInstance(Locale locale = _)': withPattern(GENERAL_PATTERN),
      'static NumberFormat getIntegerInstance(Locale locale = _)': withPattern('#,##0'),
      'static NumberFormat getPercentInstance(Locale locale = _)': withPattern('#,##0%'),
      'static NumberFormat getCurrencyInstance(Locale locale = _)': currencyFormat,
      'String format(Number|Character|String number)': format,
      'Number parse(String text)': parse,
      'int getMinimumFractionDigits()': (self) => self.minimumFractionDigits,
      'int getMaximumFractionDigits()': (self) => self.maximumFractionDigits,
      'int getMinimumIntegerDigits()': (self) => self.minimumIntegerDigits,
      'void setMinimumFractionDigits(int count)': (self, count) => self.limitFractionDigits('minimum', count),
      'void setMaximumFractionDigits(int count)': (self, count) => self.limitFractionDigits('maximum', count),
      'void setMinimumIntegerDigits(int count)': (self, count) => self.limitIntegerDigits('minimum', count),
      'void setMaximumIntegerDigits(int count)': (self, count) => self.limitIntegerDigits('maximum', count),
      'boolean isGroupingUsed()': (self) => self.isGroupingUsed,
      'void setGroupingUsed(boolean used)': (self, used) => (self.isGroupingUsed = used),
      'RoundingMode getRoundingMode()': (self) => self.roundingMode,
      'void setRoundingMode(RoundingMode mode)': (self, mode) => (self.roundingMode = mode),
    },
  ),
  libraryClass(
    'java.text',
    'DecimalFormat',
    { extends: 'NumberFormat' },
    {
      'new()': () => new DecimalFormat(GENERAL_PATTERN, symbolsOf()),
      'new(String pattern, DecimalFormatSymbols symbols = _)': (pattern, symbols) =>
        new DecimalFormat(pattern, { ...(symbols ?? symbolsOf()) }),
      'void applyPattern(String pattern)': (self, pattern) => self.applyPattern(pattern),
      'DecimalFormatSymbols getDecimalFormatSymbols()': (self) => asSymbolsObject(self.symbols),
      'void setDecimalFormatSymbols(DecimalFormatSymbols symbols)': (self, symbols) => (self.symbols = { ...symbols }),
      'int getGroupingSize()': (self) => self.groupingSize,
      'void setGroupingSize(int size)': (self, size) => (self.groupingSize = size),
      'void setMultiplier(int multiplier)': (self, multiplier) => (self.multiplier = multiplier),
      'void setDecimalSeparatorAlwaysShown(boolean shown)': (self, shown) => (self.isSeparatorAlwaysShown = shown),
      'void setPositivePrefix(String prefix)': (self, prefix) => (self.positivePrefix = prefix),
      'void setPositiveSuffix(String suffix)': (self, suffix) => (self.positiveSuffix = suffix),
      'void setNegativePrefix(String prefix)': (self, prefix) => (self.negativePrefix = prefix),
      'void setNegativeSuffix(String suffix)': (self, suffix) => (self.negativeSuffix = suffix),
    },
  ),
  libraryClass(
    'java.text',
    'DecimalFormatSymbols',
    {},
    {
      'new(Locale locale = _)': symbolsOf,
      'static DecimalFormatSymbols getInstance(Locale locale = _)': symbolsOf,
      'char getDecimalSeparator()': (symbols) => symbols.decimal.charCodeAt(0),
      'void setDecimalSeparator(char separator)': (symbols, separator) => (symbols.decimal = asText(separator)),
      'char getGroupingSeparator()': (symbols) => symbols.grouping.charCodeAt(0),
      'void setGroupingSeparator(char separator)': (symbols, separator) => (symbols.grouping = asText(separator)),
    },
  ),
];
