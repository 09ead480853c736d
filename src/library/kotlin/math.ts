import { extensions, topLevel, type Declaration } from '../../interpreter/declare';
import * as arithmetic from '../../jvm/arithmetic';
import { JvmException } from '../../jvm/exception';
import { hypot, pow } from '../../jvm/powers';
import { absolute, doubleRadians, floatRadians } from '../java/lang/radians';

const PACKAGE = 'kotlin.math';

function rounded(value: number): number {
  if (Number.isNaN(value)) throw new JvmException('IllegalArgumentException', 'Cannot round NaN value.');
  return Math.round(value);
}

function logarithm(x: number, base: number): number {
  return base <= 0 || base === 1 ? NaN : Math.log(x) / Math.log(base);
}

export const kotlinMathDeclarations: readonly Declaration[] = [
  topLevel(
    PACKAGE,
    {
      'Double PI': (run) => doubleRadians(Math.PI, run),
      'double E': Math.E,
      'Number abs(Number x)': absolute,
      'int min(int a, int b)': (a, b) => Math.min(a, b),
      'long min(long a, long b)': (a, b) => (a < b ? a : b),
      'int max(int a, int b)': (a, b) => Math.max(a, b),
      'long max(long a, long b)': (a, b) => (a > b ? a : b),
      'float min(float a, float b)': (a, b) => Math.min(a, b),
      'float max(float a, float b)': (a, b) => Math.max(a, b),
      'Float asin(float x)': (x, run) => floatRadians(Math.asin(x), run),
      'Float acos(float x)': (x, run) => floatRadians(Math.acos(x), run),
      'Float atan(float x)': (x, run) => floatRadians(Math.atan(x), run),
      'Float atan2(float y, float x)': (y, x, run) => floatRadians(Math.atan2(y, x), run),
      'float sin(float x)': Math.sin,
      'float cos(float x)': Math.cos,
      'float tan(float x)': Math.tan,
      'float sinh(float x)': Math.sinh,
      'float cosh(float x)': Math.cosh,
      'float tanh(float x)': Math.tanh,
      'float asinh(float x)': Math.asinh,
      'float acosh(float x)': Math.acosh,
      'float atanh(float x)': Math.atanh,
      'float sqrt(float x)': Math.sqrt,
      'float cbrt(float x)': Math.cbrt,
      'float exp(float x)': Math.exp,
      'float expm1(float x)': Math.expm1,
      'float ln(float x)': Math.log,
      'float ln1p(float x)': Math.log1p,
      'float log10(float x)': Math.log10,
      'float floor(float x)': Math.floor,
      'float ceil(float x)': Math.ceil,
      'float truncate(float x)': Math.trunc,
      'float round(float x)': arithmetic.rint,
      'float sign(float x)': Math.sign,
      'float log2(float x)': (x) => logarithm(x, 2),
      'float log(float x, float base)': logarithm,
      'float hypot(float x, float y)': hypot,
      'double min(double a, double b)': (a, b) => Math.min(a, b),
      'double max(double a, double b)': (a, b) => Math.max(a, b),
      'Double asin(double x)': (x, run) => doubleRadians(Math.asin(x), run),
      'Double acos(double x)': (x, run) => doubleRadians(Math.acos(x), run),
      'Double atan(double x)': (x, run) => doubleRadians(Math.atan(x), run),
      'Double atan2(double y, double x)': (y, x, run) => doubleRadians(Math.atan2(y, x), run),
      'double sin(double x)': Math.sin,
      'double cos(double x)': Math.cos,
      'double tan(double x)': Math.tan,
      'double sinh(double x)': Math.sinh,
      'double cosh(double x)': Math.cosh,
      'double tanh(double x)': Math.tanh,
      'double asinh(double x)': Math.asinh,
      'double acosh(double x)': Math.acosh,
      'double atanh(double x)': Math.atanh,
      'double sqrt(double x)': Math.sqrt,
      'double cbrt(double x)': Math.cbrt,
      'double exp(double x)': Math.exp,
      'double expm1(double x)': Math.expm1,
      'double ln(double x)': Math.log,
      'double ln1p(double x)': Math.log1p,
      'double log10(double x)': Math.log10,
      'double floor(double x)': Math.floor,
      'double ceil(double x)': Math.ceil,
      'double truncate(double x)': Math.trunc,
      'double round(double x)': arithmetic.rint,
      'double sign(double x)': Math.sign,
      'double log2(double x)': (x) => logarithm(x, 2),
      'double log(double x, double base)': logarithm,
      'double hypot(double x, double y)': hypot,
    },
    { pure: true },
  ),
  extensions(PACKAGE, 'Number', { 'Number absoluteValue': absolute }, { pure: true }),
  extensions(PACKAGE, 'int', { 'int sign': Math.sign }, { pure: true }),
  extensions(PACKAGE, 'long', { 'int sign': (value) => arithmetic.compareWholes(value, 0n) }, { pure: true }),
  extensions(
    PACKAGE,
    'float',
    {
      'float sign': Math.sign,
      'float ulp': arithmetic.floatUlp,
      'float pow(float x)': pow,
      'float withSign(float sign)': arithmetic.copySign,
      'float IEEErem(float divisor)': arithmetic.ieeeRemainder,
      'float nextUp()': (value) => arithmetic.nextFloat(value, Infinity),
      'float nextDown()': (value) => arithmetic.nextFloat(value, -Infinity),
      'float nextTowards(float to)': arithmetic.nextFloat,
      'int roundToInt()': (value) => arithmetic.saturateInt(rounded(value)),
      'long roundToLong()': (value) => arithmetic.saturateLong(rounded(value)),
    },
    { pure: true },
  ),
  extensions(
    PACKAGE,
    'double',
    {
      'double sign': Math.sign,
      'double ulp': arithmetic.doubleUlp,
      'double pow(double x)': pow,
      'double withSign(double sign)': arithmetic.copySign,
      'double IEEErem(double divisor)': arithmetic.ieeeRemainder,
      'double nextUp()': (value) => arithmetic.nextDouble(value, Infinity),
      'double nextDown()': (value) => arithmetic.nextDouble(value, -Infinity),
      'double nextTowards(double to)': arithmetic.nextDouble,
      'int roundToInt()': (value) => arithmetic.saturateInt(rounded(value)),
      'long roundToLong()': (value) => arithmetic.saturateLong(rounded(value)),
    },
    { pure: true },
  ),
];
