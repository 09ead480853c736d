import type { Bounds } from '../../trace/geometry';
import { centerOf, encloses, grown, heightOf, limited, overlaps, widthOf, type Point } from './boxes';
import type { Mark } from './marks';
import { Pen } from './pen';

export interface Label {
  readonly text: string;
  readonly color: string;
  /** What it names, on the screen. */
  readonly anchor: Bounds;
  /** A `name` is a solid tag that moves off, on a leader, to find room. A `note` is lighter and gives way. */
  readonly style: 'name' | 'note';
  /** Higher ones are placed first. */
  readonly rank: number;
}

export interface PlacedLabel extends Label {
  readonly box: Bounds;
  readonly isDistant: boolean;
}

const STYLES = {
  name: { size: 11, height: 17, padding: 6, gaps: [2, 21, 40, 59] },
  note: { size: 10, height: 14, padding: 4, gaps: [3] },
} as const;
const LONGEST_TEXT = 56;
const MOST_LABELS = 240;

/** Roboto's average advances by kind of letter, so that layout needs no font. */
export function textWidth(text: string, size: number): number {
  let ems = 0;
  for (const letter of text) {
    if (/[ijl.,:;'|! ]/.test(letter)) ems += 0.25;
    else if (/[ftrI()[\]\-"]/.test(letter)) ems += 0.34;
    else if (/[mwMW%]/.test(letter)) ems += 0.86;
    else if (/[A-Z]/.test(letter)) ems += 0.65;
    else ems += letter > '\u2000' ? 1 : 0.555;
  }
  return ems * size;
}

/** Gives each label a place of its own within `area`, and leaves out those for which there is none. */
export function placeLabels(labels: readonly Label[], area: Bounds): PlacedLabel[] {
  const inView = labels.filter((label) => overlaps(grown(label.anchor, 1), area));
  const placed: PlacedLabel[] = [];
  for (const label of inView.sort((a, b) => b.rank - a.rank).slice(0, MOST_LABELS)) {
    const text = label.text.length > LONGEST_TEXT ? `${label.text.slice(0, LONGEST_TEXT)}…` : label.text;
    const found = findPlace({ ...label, text, anchor: limited(label.anchor, area) }, area, placed);
    if (found) placed.push(found);
  }
  return placed;
}

function findPlace(label: Label, area: Bounds, placed: readonly PlacedLabel[]): PlacedLabel | undefined {
  const { size, height, padding, gaps } = STYLES[label.style];
  const width = Math.ceil(textWidth(label.text, size)) + 2 * padding;
  for (const gap of gaps) {
    for (const [x, y] of cornersToTry(label.anchor, width, height, gap)) {
      const left = Math.round(Math.max(area[0], Math.min(x, area[2] - width)));
      const box: Bounds = [left, Math.round(y), left + width, Math.round(y) + height];
      const isFree = encloses(area, box) && !placed.some((other) => overlaps(grown(other.box, 1), box));
      if (isFree) return { ...label, box, isDistant: gap !== gaps[0] };
    }
  }
  return undefined;
}

function cornersToTry(anchor: Bounds, width: number, height: number, gap: number): Point[] {
  const [left, top, right, bottom] = anchor;
  const [above, below, middle] = [top - gap - height, bottom + gap, centerOf(anchor)[1] - height / 2];
  const inside: Point[] =
    widthOf(anchor) > width + 8 && heightOf(anchor) > height + gap + 4 ? [[left + 4, top + gap + 2]] : [];
  if (widthOf(anchor) < width / 2 && heightOf(anchor) < height) {
    const [before, after] = [left - gap - width, right + gap];
    return [
      [after, above],
      [after, below],
      [before, above],
      [before, below],
      [after, middle],
      [before, middle],
    ];
  }
  return [
    [left, above],
    [right - width, above],
    [left, below],
    [right - width, below],
    ...inside,
    [right + gap, middle],
    [left - gap - width, middle],
  ];
}

export function labelMarks({ text, color, style, box, anchor, isDistant }: PlacedLabel): Mark[] {
  const [x, y] = centerOf(box);
  const { size } = STYLES[style];
  const tag = new Pen().roundBox(box, style === 'name' ? 4 : 3).toPath();
  const marks: Mark[] = [];
  if (isDistant) {
    const [endX, endY] = limited([x, y, x, y], anchor);
    const [startX, startY] = limited([endX, endY, endX, endY], box);
    marks.push({
      kind: 'path',
      role: 'leader',
      path: new Pen().line([startX, startY], [endX, endY]).toPath(),
      color,
      stroke: 0.8,
    });
  }
  marks.push({
    kind: 'path',
    role: 'label',
    path: tag,
    ...(style === 'name' ? { color, fill: 1 } : { color: '#ffffff', fill: 0.92 }),
  });
  const ink = style === 'name' ? '#ffffff' : color;
  marks.push({ kind: 'text', role: 'label', text, x, baseline: y + size * 0.35, anchor: 'middle', size, color: ink });
  return marks;
}
