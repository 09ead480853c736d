/**
 * Path effects worked out as geometry. CanvasKit draws a single effect itself, but it can neither combine two nor give
 * back the resulting path, which getFillPath and SVG need.
 */
import type { PaintData, PaintStyle, PathEffectData } from '../../trace/drawing';
import type { PathData } from '../../trace/geometry';
import { pathOf } from '../path-commands';
import { combinedPath } from '../shape-path';
import { fromSkiaPath, withSkiaPath } from '../skia';
import { SKIA_CAPS, SKIA_JOINS } from '../skia-paint';
import { withRoundedCorners } from './corner';
import { dashed } from './dash';
import { roughened } from './discrete';
import { stamped } from './stamp';

interface StyledPath {
  readonly path: PathData;
  readonly style: PaintStyle;
}

/** A path, and a paint without a path effect, that draw the same as the two given. */
export function resolvePathEffect(path: PathData, paint: PaintData): { path: PathData; paint: PaintData } {
  const result = paint.pathEffect && apply(paint.pathEffect, { path, style: paint.style });
  return {
    path: result?.path ?? path,
    paint: { ...paint, style: result?.style ?? paint.style, pathEffect: undefined },
  };
}

/** What Paint.getFillPath computes. A hairline has no area, so it comes back as the path to stroke. */
export function fillPathOf(source: PathData, sourcePaint: PaintData): { path: PathData; isHairline: boolean } {
  const { path, paint } = resolvePathEffect(source, sourcePaint);
  if (paint.style === 'FILL' || paint.strokeWidth === 0) return { path, isHairline: paint.style === 'STROKE' };
  const outline = strokeOutline(path, paint);
  if (paint.style === 'STROKE') return { path: outline, isHairline: false };
  return { path: combinedPath(outline, path, 'Union'), isHairline: false };
}

/** Undefined where the effect leaves the path as it is. */
function apply(effect: PathEffectData, input: StyledPath): StyledPath | undefined {
  const { path, style } = input;
  switch (effect.kind) {
    case 'dash':
      return style === 'STROKE' ? { path: dashed(path, effect.intervals, effect.phase), style } : undefined;
    case 'corner':
      return { path: withRoundedCorners(path, effect.radius), style };
    case 'discrete':
      return { path: roughened(path, effect.segmentLength, effect.deviation, style === 'FILL'), style };
    case 'stamp':
      return { path: stamped(path, effect), style: 'FILL' };
    case 'compose': {
      const inner = apply(effect.inner, input);
      return apply(effect.outer, inner ?? input) ?? inner;
    }
    case 'sum': {
      // The two share one style, so a stamp in either place makes the whole result filled.
      const first = apply(effect.first, input);
      const second = apply(effect.second, { path, style: first?.style ?? style });
      return first && second ? { path: concatenated(first.path, second.path), style: second.style } : (first ?? second);
    }
  }
}

function strokeOutline(path: PathData, { strokeWidth, strokeMiter, strokeCap, strokeJoin }: PaintData): PathData {
  // CanvasKit would take a miter limit of 0 for "not given".
  const miterLimit = Math.max(strokeMiter, 1);
  const options = {
    width: strokeWidth,
    miter_limit: miterLimit,
    cap: SKIA_CAPS[strokeCap],
    join: SKIA_JOINS[strokeJoin],
  };
  const stroked = withSkiaPath(path, (source) => source.makeStroked(options));
  if (!stroked) return pathOf([]);
  const outline = fromSkiaPath(stroked);
  stroked.delete();
  return outline;
}

function concatenated(first: PathData, second: PathData): PathData {
  return pathOf(first.commands.slice(0, first.length).concat(second.commands.slice(0, second.length)));
}
