import { libraryClass, type Declaration } from '../../../interpreter/declare';
import { castNumber } from '../../../interpreter/numbers';
import { Double, double, Float, float, type Value } from '../../../interpreter/values';
import * as arithmetic from '../../../jvm/arithmetic';
import { doubleText, floatText } from '../../../jvm/number-text';
import {
  decodeWhole,
  parseDouble,
  parseFloat32,
  requireInt,
  requireReal,
  requireUnsigned,
  requireWhole,
} from '../../../jvm/parse-number';
import { valueMembers } from './value-members';

const { compareReals, compareWholes } = arithmetic;
const BOX = { extends: 'Number', implements: ['Comparable'] };

export function toFloat(value: Value): Value {
  if (value instanceof Float) return value;
  return value instanceof Double ? new Float(Math.fround(value.value), value.radians) : castNumber(value, 'float');
}

export function toDouble(value: Value): Value {
  if (value instanceof Double) return value;
  return value instanceof Float ? new Double(value.value, value.radians) : castNumber(value, 'double');
}

export function radixText(value: number | bigint, radix: number): string {
  return value.toString(radix >= 2 && radix <= 36 ? radix : 10);
}

function realOf(value: Value): number {
  return value instanceof Float || value instanceof Double ? value.value : 0;
}

function isInfinite(value: number): boolean {
  return Math.abs(value) === Infinity;
}

function isTrue(text: string | null): boolean {
  return text?.toLowerCase() === 'true';
}

export const boxDeclarations: readonly Declaration[] = [
  libraryClass(
    'java.lang',
    'Number',
    { implements: ['Serializable'] },
    {
      'Integer intValue()': (value) => castNumber(value, 'int'),
      'Long longValue()': (value) => castNumber(value, 'long'),
      'Float floatValue()': toFloat,
      'Double doubleValue()': toDouble,
      'Short shortValue()': (value) => castNumber(value, 'short'),
      'Byte byteValue()': (value) => castNumber(value, 'byte'),
    },
  ),
  libraryClass('java.lang', 'Integer', BOX, {
    'new(int value)': (value) => value,
    'new(String text)': (text) => requireInt(text),
    'static int MIN_VALUE': arithmetic.INT_MIN,
    'static int MAX_VALUE': arithmetic.INT_MAX,
    'static int SIZE': 32,
    'static int BYTES': 4,
    'static int SIZE_BITS': 32,
    'static int SIZE_BYTES': 4,
    'static Integer valueOf(int value)': (value) => value,
    'static Integer valueOf(String? text, int radix = 10)': (text, radix) => requireInt(text, radix),
    'static int parseInt(String? text, int radix = 10)': (text, radix) => requireInt(text, radix),
    'static int parseUnsignedInt(String? text, int radix = 10)': (text, radix) =>
      Number(requireUnsigned(text, radix, 32)) | 0,
    'static Integer decode(String text)': (text) => Number(decodeWhole(text, 32)),
    'static String toString(int value)': (value) => String(value),
    'static String toString(int value, int radix)': radixText,
    'static String toHexString(int value)': (value) => (value >>> 0).toString(16),
    'static String toOctalString(int value)': (value) => (value >>> 0).toString(8),
    'static String toBinaryString(int value)': (value) => (value >>> 0).toString(2),
    'static String toUnsignedString(int value, int radix = 10)': (value, radix) => radixText(value >>> 0, radix),
    'static long toUnsignedLong(int value)': (value) => BigInt(value >>> 0),
    'static int hashCode(int value)': (value) => value,
    'static int compare(int a, int b)': compareWholes,
    'static int min(int a, int b)': (a, b) => Math.min(a, b),
    'static int max(int a, int b)': (a, b) => Math.max(a, b),
    'static int sum(int a, int b)': (a, b) => (a + b) | 0,
    'static int signum(int value)': Math.sign,
    'static int bitCount(int value)': arithmetic.countOneBits,
    'static int highestOneBit(int value)': arithmetic.highestOneBit,
    'static int lowestOneBit(int value)': (value) => value & -value,
    'static int numberOfLeadingZeros(int value)': Math.clz32,
    'static int numberOfTrailingZeros(int value)': arithmetic.trailingZeros,
    'static int rotateLeft(int value, int distance)': arithmetic.rotateLeft,
    'static int rotateRight(int value, int distance)': (value, distance) => arithmetic.rotateLeft(value, -distance),
  }),
  libraryClass('java.lang', 'Long', BOX, {
    'new(long value)': (value) => value,
    'new(String text)': (text) => requireWhole(text, 10, 64),
    'static long MIN_VALUE': arithmetic.LONG_MIN,
    'static long MAX_VALUE': arithmetic.LONG_MAX,
    'static int SIZE': 64,
    'static int BYTES': 8,
    'static int SIZE_BITS': 64,
    'static int SIZE_BYTES': 8,
    'static Long valueOf(long value)': (value) => value,
    'static Long valueOf(String? text, int radix = 10)': (text, radix) => requireWhole(text, radix, 64),
    'static long parseLong(String? text, int radix = 10)': (text, radix) => requireWhole(text, radix, 64),
    'static Long decode(String text)': (text) => decodeWhole(text, 64),
    'static String toString(long value)': (value) => String(value),
    'static String toString(long value, int radix)': radixText,
    'static String toHexString(long value)': (value) => BigInt.asUintN(64, value).toString(16),
    'static String toBinaryString(long value)': (value) => BigInt.asUintN(64, value).toString(2),
    'static int hashCode(long value)': (value, run) => run.hash(value),
    'static int compare(long a, long b)': compareWholes,
    'static long min(long a, long b)': (a, b) => (a < b ? a : b),
    'static long max(long a, long b)': (a, b) => (a > b ? a : b),
    'static long sum(long a, long b)': (a, b) => arithmetic.wrapLong(a + b),
    'static int signum(long value)': (value) => compareWholes(value, 0n),
    'static int bitCount(long value)': arithmetic.countOneBits,
  }),
  libraryClass('java.lang', 'Float', BOX, {
    'new(double value)': float,
    'new(String text)': (text) => float(requireReal(text, parseFloat32)),
    'static float MIN_VALUE': arithmetic.FLOAT_MIN,
    'static float MIN_NORMAL': 2 ** -126,
    'static float MAX_VALUE': arithmetic.FLOAT_MAX,
    'static float POSITIVE_INFINITY': Infinity,
    'static float NEGATIVE_INFINITY': -Infinity,
    'static float NaN': NaN,
    'static int SIZE': 32,
    'static int BYTES': 4,
    'static int SIZE_BITS': 32,
    'static int SIZE_BYTES': 4,
    'static Float valueOf(float value)': float,
    'static Float valueOf(String text)': (text) => float(requireReal(text, parseFloat32)),
    'static float parseFloat(String text)': (text) => requireReal(text, parseFloat32),
    'static String toString(float value)': (value) => floatText(value),
    'static int hashCode(float value)': arithmetic.floatToBits,
    'static int compare(float a, float b)': compareReals,
    'static float min(float a, float b)': (a, b) => Math.min(a, b),
    'static float max(float a, float b)': (a, b) => Math.max(a, b),
    'static float sum(float a, float b)': (a, b) => a + b,
    'static boolean isNaN(float value)': Number.isNaN,
    'static boolean isInfinite(float value)': isInfinite,
    'static boolean isFinite(float value)': Number.isFinite,
    'static int floatToIntBits(float value)': arithmetic.floatToBits,
    'static int floatToRawIntBits(float value)': arithmetic.floatToBits,
    'static float intBitsToFloat(int bits)': arithmetic.floatFromBits,
    'static float fromBits(int bits)': arithmetic.floatFromBits,
    'boolean isNaN()': (value) => Number.isNaN(realOf(value)),
    'boolean isInfinite()': (value) => isInfinite(realOf(value)),
  }),
  libraryClass('java.lang', 'Double', BOX, {
    'new(double value)': double,
    'new(String text)': (text) => double(requireReal(text, parseDouble)),
    'static double MIN_VALUE': Number.MIN_VALUE,
    'static double MIN_NORMAL': 2 ** -1022,
    'static double MAX_VALUE': Number.MAX_VALUE,
    'static double POSITIVE_INFINITY': Infinity,
    'static double NEGATIVE_INFINITY': -Infinity,
    'static double NaN': NaN,
    'static int SIZE': 64,
    'static int BYTES': 8,
    'static int SIZE_BITS': 64,
    'static int SIZE_BYTES': 8,
    'static Double valueOf(double value)': double,
    'static Double valueOf(String text)': (text) => double(requireReal(text, parseDouble)),
    'static double parseDouble(String text)': (text) => requireReal(text, parseDouble),
    'static String toString(double value)': (value) => doubleText(value),
    'static int hashCode(double value)': (value, run) => run.hash(double(value)),
    'static int compare(double a, double b)': compareReals,
    'static double min(double a, double b)': (a, b) => Math.min(a, b),
    'static double max(double a, double b)': (a, b) => Math.max(a, b),
    'static double sum(double a, double b)': (a, b) => a + b,
    'static boolean isNaN(double value)': Number.isNaN,
    'static boolean isInfinite(double value)': isInfinite,
    'static boolean isFinite(double value)': Number.isFinite,
    'static long doubleToLongBits(double value)': arithmetic.doubleToBits,
    'static long doubleToRawLongBits(double value)': arithmetic.doubleToBits,
    'static double longBitsToDouble(long bits)': arithmetic.doubleFromBits,
    'static double fromBits(long bits)': arithmetic.doubleFromBits,
    'boolean isNaN()': (value) => Number.isNaN(realOf(value)),
    'boolean isInfinite()': (value) => isInfinite(realOf(value)),
  }),
  libraryClass('java.lang', 'Short', BOX, {
    'static int MIN_VALUE': -0x8000,
    'static int MAX_VALUE': 0x7fff,
    'static Short valueOf(int value)': (value) => value,
    'static short parseShort(String? text, int radix = 10)': (text, radix) => requireInt(text, radix, 16),
    'static int toUnsignedInt(int value)': (value) => value & 0xffff,
    'static int compare(int a, int b)': (a, b) => a - b,
  }),
  libraryClass('java.lang', 'Byte', BOX, {
    'static int MIN_VALUE': -0x80,
    'static int MAX_VALUE': 0x7f,
    'static Byte valueOf(int value)': (value) => value,
    'static byte parseByte(String? text, int radix = 10)': (text, radix) => requireInt(text, radix, 8),
    'static int toUnsignedInt(int value)': (value) => value & 0xff,
    'static int compare(int a, int b)': (a, b) => a - b,
  }),
  libraryClass(
    'java.lang',
    'Boolean',
    { implements: ['Comparable', 'Serializable'] },
    {
      'new(boolean value)': (value) => value,
      'static boolean TRUE': true,
      'static boolean FALSE': false,
      'static Boolean valueOf(boolean value)': (value) => value,
      'static Boolean valueOf(String? text)': isTrue,
      'static boolean parseBoolean(String? text)': isTrue,
      'static String toString(boolean value)': (value) => String(value),
      'static int hashCode(boolean value)': (value, run) => run.hash(value),
      'static int compare(boolean a, boolean b)': (a, b) => Number(a) - Number(b),
      'Boolean booleanValue()': (value) => value,
    },
  ),
  ...['Integer', 'Long', 'Float', 'Double', 'Boolean'].map(valueMembers),
];
