/** Snapshots as one line of text, in Android's own form where it has one. */
import { doubleText, floatText } from '../jvm/number-text';
import { edgesOf } from './bands';
import type { PaintData } from './drawing';
import { commandLength, type Bounds, type MatrixValues, type PathData } from './geometry';
import type { Snapshot } from './snapshot';

const MOST_PARTS = 6;
const LONGEST_STRING = 60;

export function snapshotText(snapshot: Snapshot): string {
  switch (snapshot.kind) {
    case 'rect':
      return rectText(snapshot.bounds, snapshot.integral);
    case 'region':
      return `SkRegion(${tuplesText(edgesOf(snapshot.bands), 4, (edges) => edges.join(','), '')})`;
    case 'path':
      return pathText(snapshot.path);
    case 'matrix':
      return `Matrix{${rowsText(snapshot.values, 3)}}`;
    case 'matrix4':
      return `Matrix{${rowsText(snapshot.values, 4)}}`;
    case 'points': {
      const numberText = snapshot.integral ? String : floatText;
      return tuplesText(snapshot.coordinates, 2, (point) => point.map(numberText).join(', '), ' ') || '[]';
    }
    case 'paint':
      return paintText(snapshot.paint);
    case 'canvas':
      return `Canvas(${snapshot.state.width}×${snapshot.state.height})`;
    case 'bitmap':
      return `Bitmap(${snapshot.image.width}×${snapshot.image.height})`;
    case 'color':
      return colorText(snapshot.argb);
    case 'number':
      if (snapshot.type === 'int') return String(snapshot.value);
      return snapshot.type === 'float' ? floatText(snapshot.value) : doubleText(snapshot.value);
    case 'text':
      return snapshot.isString ? stringText(snapshot.text) : snapshot.text;
    case 'unknown':
      return '?';
  }
}

/** `#FF3366CC`. */
export function colorText(argb: number): string {
  return `#${(argb >>> 0).toString(16).toUpperCase().padStart(8, '0')}`;
}

/** At most `digits` digits after the point, and none that are not needed: for sentences, where exactness would be noise. */
export function roundedText(value: number, digits = 2): string {
  return String(Number(value.toFixed(digits)));
}

function rectText(bounds: Bounds, integral: boolean): string {
  const [left, top, right, bottom] = bounds;
  return integral ? `Rect(${left}, ${top} - ${right}, ${bottom})` : `RectF(${bounds.map(floatText).join(', ')})`;
}

function rowsText(values: MatrixValues, width: number): string {
  const rows = Array.from({ length: width }, (_, row) => values.slice(row * width, (row + 1) * width));
  return rows.map((row) => `[${row.map(floatText).join(', ')}]`).join('');
}

function tuplesText(numbers: readonly number[], size: number, text: (tuple: number[]) => string, gap: string): string {
  const count = Math.floor(numbers.length / size);
  const shown = Array.from({ length: Math.min(count, MOST_PARTS) }, (_, index) =>
    text(numbers.slice(index * size, (index + 1) * size)),
  );
  const rest = count > MOST_PARTS ? ` and ${count - MOST_PARTS} more` : '';
  return shown.map((tuple) => `(${tuple})`).join(gap) + rest;
}

function pathText({ commands, length }: PathData): string {
  let verbs = 0;
  for (let at = 0; at < length; at += commandLength(commands[at])) verbs++;
  return verbs === 0 ? 'Path(empty)' : `Path(${verbs} ${verbs === 1 ? 'verb' : 'verbs'})`;
}

function paintText({ color, style, strokeWidth, shader }: PaintData): string {
  const width = style === 'FILL' ? '' : ` ${floatText(strokeWidth)}`;
  return `Paint(${shader ? 'shader' : colorText(color)}, ${style}${width})`;
}

function stringText(text: string): string {
  return JSON.stringify(text.length > LONGEST_STRING ? `${text.slice(0, LONGEST_STRING)}…` : text);
}
