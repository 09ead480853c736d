const GRAPHICS_PACKAGES =
  /\b(android\.graphics|androidx\.core\.graphics|androidx\.compose\.ui\.(graphics|geometry|draw))\b/;
/** Packages with a Rect, Matrix, Path or Canvas of their own. */
const OTHER_GRAPHICS = /\bimport\s+(static\s+)?(java\.awt|javafx|javax\.swing|org\.opencv|org\.apache\.commons\.math)/;
const DISTINCT_NAMES =
  /\b(RectF?|RegionIterator|PointF|PathMeasure|DrawScope|[Cc]anvas|onDraw|Paint)\b|\/\/\s*@preview\b/;
/** `Path`, `Region` and `Matrix` are common names, so they count only through calls that are Android's. */
const DISTINCT_CALLS =
  /\b((pre|post|set)(Translate|Rotate|Scale|Skew|Concat)|map(Points|Rect|Vectors)|(line|quad|cubic|arc)To|add(Circle|Oval|Arc)|setPolyToPoly)\s*\(|\b(Region|Path)\.Op\b|\b(Matrix|Path|Region)\s*\(\s*[)\d]/;

/** A quick look at a text, to keep DrawLens out of the way in the many files that draw nothing. */
export function mentionsGraphics(text: string): boolean {
  if (GRAPHICS_PACKAGES.test(text)) return true;
  return (DISTINCT_NAMES.test(text) || DISTINCT_CALLS.test(text)) && !OTHER_GRAPHICS.test(text);
}
