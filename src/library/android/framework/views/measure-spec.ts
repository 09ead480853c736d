import { type Declaration, libraryClass } from '../../../../interpreter/declare';
import { intConstantsOf } from '../member-tables';

export const Mode = { UNSPECIFIED: 0, EXACTLY: 1 << 30, AT_MOST: 2 << 30 } as const;
export const MATCH_PARENT = -1;
export const WRAP_CONTENT = -2;
export const MEASURED_SIZE_MASK = 0x00ffffff;
export const MEASURED_STATE_TOO_SMALL = 0x01000000;

const MODE_MASK = 3 << 30;

export function makeSpec(size: number, mode: number): number {
  return (size & ~MODE_MASK) | (mode & MODE_MASK);
}

export function exactly(size: number): number {
  return makeSpec(Math.max(0, size), Mode.EXACTLY);
}

export function modeOf(spec: number): number {
  return spec & MODE_MASK;
}

export function sizeOf(spec: number): number {
  return spec & ~MODE_MASK;
}

export function defaultSize(size: number, spec: number): number {
  return modeOf(spec) === Mode.UNSPECIFIED ? size : sizeOf(spec);
}

export function resolveSize(size: number, spec: number): number {
  return modeOf(spec) === Mode.AT_MOST ? Math.min(size, sizeOf(spec)) : defaultSize(size, spec);
}

/** ViewGroup.getChildMeasureSpec. `wanted` is a size, MATCH_PARENT or WRAP_CONTENT. */
export function childSpec(parentSpec: number, used: number, wanted: number): number {
  if (wanted >= 0) return exactly(wanted);
  const mode = modeOf(parentSpec);
  return makeSpec(
    Math.max(0, sizeOf(parentSpec) - used),
    mode === Mode.EXACTLY && wanted !== MATCH_PARENT ? Mode.AT_MOST : mode,
  );
}

export const measureSpecDeclarations: readonly Declaration[] = [
  libraryClass(
    'android.view',
    'View.MeasureSpec',
    {},
    {
      'static int makeMeasureSpec(int size, int mode)': (size, mode) => makeSpec(size, mode),
      'static int getMode(int measureSpec)': (spec) => modeOf(spec),
      'static int getSize(int measureSpec)': (spec) => sizeOf(spec),
      'static String toString(int measureSpec)': (spec) =>
        `MeasureSpec: ${Object.entries(Mode).find(([, mode]) => mode === modeOf(spec))?.[0]} ${sizeOf(spec)}`,
    },
  ),
  intConstantsOf('View.MeasureSpec', Mode),
];
