/** Numbers for a glance. Where the exact digits matter, the JVM's own text is used instead. */
import type { Bounds } from './geometry';
import { roundedText } from './snapshot-text';

/** Five significant digits, which hides float error and keeps what a person would have typed. */
export function shortNumber(value: number): string {
  return String(Math.abs(value) >= 1e5 ? Math.round(value) : Number(value.toPrecision(5)));
}

/** A tenth of a pixel is enough, unless the numbers are too small to be pixels. */
export function coordinate(value: number): string {
  return roundedText(value, Math.abs(value) < 1 ? 3 : 1);
}

export function pointWords(x: number, y: number): string {
  return `(${coordinate(x)}, ${coordinate(y)})`;
}

/** As Rect.toString has it: `(15, 25 - 105, 75)`. */
export function boundsWords(bounds: Bounds): string {
  const [left, top, right, bottom] = bounds.map(coordinate);
  return `(${left}, ${top} - ${right}, ${bottom})`;
}

export function sizeWords([left, top, right, bottom]: Bounds): string {
  return `${coordinate(right - left)}×${coordinate(bottom - top)}`;
}

/** A whole number with commas between its thousands, without the locale data that `toLocaleString` first has to load. */
export function countText(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function counted(count: number, noun: string): string {
  return `${countText(count)} ${noun}${count === 1 ? '' : 's'}`;
}

export function shortened(text: string, longest: number): string {
  const line = text.replace(/\s+/g, ' ');
  return line.length > longest ? `${line.slice(0, longest - 1)}…` : line;
}
