import { type Declaration, libraryClass, typeAlias } from '../../../../interpreter/declare';

export function clamp<T extends number | bigint>(value: T, min: T, max: T): T {
  return value < min ? min : value > max ? max : value;
}

export const arithmeticDeclarations: readonly Declaration[] = [
  libraryClass(
    'androidx.core.math',
    'MathUtils',
    { pure: true },
    {
      'static int clamp(int value, int min, int max)': (value, min, max) => clamp(value, min, max),
      'static long clamp(long value, long min, long max)': (value, min, max) => clamp(value, min, max),
      'static float clamp(float value, float min, float max)': (value, min, max) => clamp(value, min, max),
      'static double clamp(double value, double min, double max)': (value, min, max) => clamp(value, min, max),
    },
  ),
  typeAlias('android.support.v4.math', 'MathUtils', 'MathUtils'),
  libraryClass(
    'android.util',
    'FloatMath',
    { pure: true },
    {
      'static float sin(float angle)': (angle) => Math.sin(angle),
      'static float cos(float angle)': (angle) => Math.cos(angle),
      'static float sqrt(float value)': (value) => Math.sqrt(value),
      'static float floor(float value)': (value) => Math.floor(value),
      'static float ceil(float value)': (value) => Math.ceil(value),
    },
  ),
];
