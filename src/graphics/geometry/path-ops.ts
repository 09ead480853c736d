import { fromSkiaPath, skia, skiaEnum, withSkiaPath } from '../../render/skia';
import type { PathData } from '../../trace/geometry';

/** In Skia's order. */
export const PATH_OPS = ['DIFFERENCE', 'INTERSECT', 'UNION', 'XOR', 'REVERSE_DIFFERENCE'] as const;
export type PathOp = (typeof PATH_OPS)[number];

/** Needs Skia. The result fills even-odd, whatever the operands did. Undefined when Skia gives up. */
export function combinePaths(first: PathData, second: PathData, op: PathOp): PathData | undefined {
  const result = withSkiaPath(first, (a) =>
    withSkiaPath(second, (b) => skia.get().Path.MakeFromOp(a, b, skiaEnum(PATH_OPS.indexOf(op)))),
  );
  if (!result) return undefined;
  try {
    return fromSkiaPath(result);
  } finally {
    result.delete();
  }
}
