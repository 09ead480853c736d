/** Reads the text of input values. Each function gives undefined for text that is not of its kind. */

export interface Size {
  readonly width: number;
  readonly height: number;
}

const NUMBER = /^([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)[fdl]?(px|dp|dip|sp)?$/i;
const SIZE = /^(\d+(?:\.\d+)?)(px|dp)?[x×](\d+(?:\.\d+)?)(px|dp)?$/i;

/** `12`, `0.4f`, `0x1F`, or a length such as `12dp`, which comes out in pixels. */
export function readNumber(text: string, density: number): number | undefined {
  if (/^0x[\da-f]{1,8}$/i.test(text)) return Number(text) | 0;
  const match = NUMBER.exec(text.trim());
  return match ? inPixels(match[1], match[2], density) : undefined;
}

/** `1080x1920` in pixels, or `200x120dp`. */
export function readSize(text: string, density: number): Size | undefined {
  const match = SIZE.exec(text.trim());
  if (!match) return undefined;
  const [, widthText, widthUnit, heightText, unit] = match;
  const width = Math.round(inPixels(widthText, widthUnit ?? unit, density));
  const height = Math.round(inPixels(heightText, unit, density));
  return width > 0 && height > 0 ? { width, height } : undefined;
}

/** `#RGB`, `#ARGB`, `#RRGGBB` or `#AARRGGBB`, also with `0x` for `#`, as a signed int. */
export function readColor(text: string): number | undefined {
  const digits = /^(?:#|0x)([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.exec(text.trim())?.[1];
  if (digits === undefined) return undefined;
  const full = digits.length <= 4 ? digits.replace(/./g, '$&$&') : digits;
  return parseInt(full.padStart(8, 'F'), 16) | 0;
}

export function readBoolean(text: string): boolean | undefined {
  const word = text.trim().toLowerCase();
  return word === 'true' ? true : word === 'false' ? false : undefined;
}

/** Numbers with commas or spaces between them, perhaps in brackets. */
export function readNumbers(text: string, density: number): number[] | undefined {
  const numbers = splitList(text).map((part) => readNumber(part, density));
  return numbers.every((each) => each !== undefined) ? numbers : undefined;
}

export function splitList(text: string): string[] {
  return text.split(/[\s,;()[\]{}]+/).filter((part) => part !== '');
}

function inPixels(digits: string, unit: string | undefined, density: number): number {
  return Number(digits) * (unit === undefined || unit.toLowerCase() === 'px' ? 1 : density);
}
