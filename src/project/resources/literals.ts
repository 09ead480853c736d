/** Reads the literals of resource XML. Each function gives undefined for text of another kind. */

/** In the order of TypedValue's COMPLEX_UNIT constants. */
const DIMENSION_UNITS = ['px', 'dp', 'sp', 'pt', 'in', 'mm'] as const;

export interface Dimension {
  readonly amount: number;
  /** An index into DIMENSION_UNITS. */
  readonly unit: number;
}

const NUMBER = /^[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?/i;
const ESCAPES = new Map(Object.entries({ n: '\n', t: '\t' }));

export function numberLiteral(text: string): number | undefined {
  if (/^0x[\da-f]{1,8}$/i.test(text)) return Number(text) | 0;
  const digits = NUMBER.exec(text)?.[0];
  return digits !== undefined && ['', 'f'].includes(text.slice(digits.length)) ? Number(digits) : undefined;
}

export function dimensionLiteral(text: string): Dimension | undefined {
  const digits = NUMBER.exec(text)?.[0];
  if (digits === undefined) return undefined;
  const suffix = text.slice(digits.length).replace('dip', 'dp');
  const unit = DIMENSION_UNITS.findIndex((name) => name === suffix);
  return unit < 0 ? undefined : { amount: Number(digits), unit };
}

/** `50%` is of `base`, and `50%p` of `parentBase`. */
export function fractionLiteral(text: string, base: number, parentBase: number): number | undefined {
  const [, digits, ofParent] = /^(.+)%(p?)$/.exec(text) ?? ['', '', ''];
  const percent = numberLiteral(digits);
  return percent === undefined ? undefined : Math.fround(percent / 100) * (ofParent ? parentBase : base);
}

/** TypedValue.applyDimension. Fonts are at scale 1, and the screen's physical density is its nominal one. */
export function pixelsOf({ amount, unit }: Dimension, density: number): number {
  const dpi = density * 160;
  const pixelsPerUnit = [1, density, density, dpi / 72, dpi, dpi / 25.4][unit] ?? 0;
  return Math.fround(Math.fround(amount) * Math.fround(pixelsPerUnit));
}

/** Rounds half away from zero, and never takes a size that is not zero to zero. */
export function pixelSizeOf(pixels: number): number {
  return Math.trunc(pixels + Math.sign(pixels) * 0.5) || Math.sign(pixels);
}

/** As the resource compiler reads a string: white space collapses outside double quotes, and escapes are undone. */
export function stringLiteral(text: string): string {
  let isQuoted = false;
  return text.trim().replace(/\\u([\da-fA-F]{4})|\\(.)|"|[ \t\r\n]+/gs, (match, code?: string, escaped?: string) => {
    if (code !== undefined) return String.fromCharCode(parseInt(code, 16));
    if (escaped !== undefined) return ESCAPES.get(escaped) ?? escaped;
    if (match !== '"') return isQuoted ? match : ' ';
    isQuoted = !isQuoted;
    return '';
  });
}
