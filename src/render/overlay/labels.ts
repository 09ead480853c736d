import type { Bounds } from '../../trace/geometry';
import { shortened } from '../../trace/number-words';
import {
  boxAround,
  boxAt,
  clamp,
  cornersOf,
  centerOf,
  encloses,
  grown,
  heightOf,
  limited,
  overlaps,
  widthOf,
  type Point,
} from './boxes';
import type { Mark } from './marks';
import { inkOn, type Ground } from './palette';
import { Pen } from './pen';

export interface Label {
  readonly text: string;
  readonly color: string;
  /** Points of what it names, on the screen. */
  readonly outline: readonly Point[];
  /** It keeps to the far side from this point; without one, from the middle of the outline. */
  readonly awayFrom?: Point;
  /** A `name` is a solid tag that moves off, on a leader, to find room. A `note` is lighter and gives way. */
  readonly style: 'name' | 'note';
  /** Higher ones are placed first. */
  readonly rank: number;
}

export interface PlacedLabel extends Label {
  readonly box: Bounds;
  /** What a line must join it to. */
  readonly leaderTo?: Bounds;
}

const STYLES = {
  name: { size: 11, height: 17, padding: 6, gaps: [2, 21, 40, 59] },
  note: { size: 10, height: 14, padding: 4, gaps: [3] },
} as const;
const LONGEST_TEXT = 56;
const MOST_LABELS = 240;
/** How far off a name stands from an irregular shape, to make room for the line that says which it belongs to. */
const TETHER = 8;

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
  const inView = labels
    .toSorted((a, b) => b.rank - a.rank)
    .flatMap((label) => {
      const bounds = boxAround(label.outline);
      return bounds && overlaps(grown(bounds, 1), area) ? [{ label, bounds }] : [];
    })
    .slice(0, MOST_LABELS);
  const namedShapes = inView.filter(({ label, bounds }) => label.style === 'name' && isIrregular(label, bounds));

  const placed: PlacedLabel[] = [];
  for (const { label, bounds } of inView) {
    const free = placesFor({ ...label, text: shortened(label.text, LONGEST_TEXT) }, bounds, area, placed);
    // A name that lies on another shape would be taken for that one's.
    const isClear = ({ box }: PlacedLabel): boolean =>
      namedShapes.every((other) => encloses(grown(other.bounds, 1), bounds) || !overlaps(other.bounds, box));
    const found = free.find(isClear) ?? free.at(0);
    if (found) placed.push(found);
  }
  return placed;
}

/** Whether it is neither a point nor an upright box, so that a label has to stand by one of its own points. */
function isIrregular({ outline }: Label, bounds: Bounds): boolean {
  const hasPointAt = ([x, y]: Point): boolean => outline.some((point) => Math.hypot(point[0] - x, point[1] - y) < 2);
  return outline.length > 1 && !cornersOf(bounds).every(hasPointAt);
}

/** The free places at the least distance that has any, best first. */
function placesFor(label: Label, bounds: Bounds, area: Bounds, placed: readonly PlacedLabel[]): PlacedLabel[] {
  const { size, height, padding, gaps } = STYLES[label.style];
  const width = Math.ceil(textWidth(label.text, size)) + 2 * padding;
  const irregular = isIrregular(label, bounds);
  const points =
    irregular || label.outline.length === 1 ? label.outline.filter((point) => encloses(area, boxAt(point))) : [];
  points.sort((a, b) => a[1] - b[1]);
  const middle = label.awayFrom ?? centerOf(bounds);
  const isTethered = irregular && label.style === 'name' && points.length > 0;
  for (const gap of gaps) {
    const tag = { width, height, gap: isTethered ? gap + TETHER : gap };
    const spots =
      points.length > 0
        ? points.flatMap((point) => spotsByPoint(point, middle, tag, points.length === 1))
        : spotsByBox(limited(bounds, area), tag);
    const free = spots.flatMap(({ corner, anchor }) => {
      const [left, top] = [Math.round(clamp(corner[0], area[0], area[2] - width)), Math.round(corner[1])];
      const box: Bounds = [left, top, left + width, top + height];
      const isFree = encloses(area, box) && !placed.some((other) => overlaps(grown(other.box, 1), box));
      return isFree ? [{ ...label, box, leaderTo: isTethered || gap !== gaps[0] ? anchor : undefined }] : [];
    });
    if (free.length > 0) return free;
  }
  return [];
}

interface Tag {
  readonly width: number;
  readonly height: number;
  readonly gap: number;
}

/** Where a label's top left corner could go, and what it would then be beside. */
interface Spot {
  readonly corner: Point;
  readonly anchor: Bounds;
}

/** On the side that faces away from `middle`; a lone point has the other sides to fall back on. */
function spotsByPoint([x, y]: Point, middle: Point, { width, height, gap }: Tag, isLone: boolean): Spot[] {
  const room = isLone ? gap + 2 : gap - 1;
  const across = x >= middle[0] - 1 ? [x + room, x - room - width] : [x - room - width, x + room];
  const down = y <= middle[1] + 1 ? [y - room - height, y + room] : [y + room, y - room - height];
  const corners = across.flatMap((left) => down.map((top): Point => [left, top]));
  return corners.slice(0, isLone ? 4 : 1).map((corner) => ({ corner, anchor: boxAt([x, y]) }));
}

function spotsByBox(anchor: Bounds, { width, height, gap }: Tag): Spot[] {
  const [left, top, right, bottom] = anchor;
  const [above, below, middle] = [top - gap - height, bottom + gap, centerOf(anchor)[1] - height / 2];
  const corners = [above, below].flatMap((y): Point[] => [
    [left, y],
    [right - width, y],
  ]);
  if (widthOf(anchor) > width + 8 && heightOf(anchor) > height + gap + 4) corners.push([left + 4, top + gap + 2]);
  corners.push([right + gap, middle], [left - gap - width, middle]);
  return corners.map((corner) => ({ corner, anchor }));
}

export function labelMarks({ text, color, style, box, leaderTo }: PlacedLabel, ground: Ground): Mark[] {
  const [x, y] = centerOf(box);
  const { size } = STYLES[style];
  const marks: Mark[] = [];
  if (leaderTo) {
    const end = limited(boxAt([x, y]), leaderTo);
    const path = new Pen().line(centerOf(limited(end, grown(box, -2))), centerOf(end)).toPath();
    marks.push({ kind: 'path', role: 'leader', path, color: inkOn(ground, color), stroke: 1, width: 1.25 });
  }
  const [tag, ink] =
    style === 'name' ? [{ color, fill: 1 }, '#ffffff'] : [{ color: ground.color, fill: 0.9 }, inkOn(ground, color)];
  marks.push({ kind: 'path', role: 'label', path: new Pen().roundBox(box, 4).toPath(), ...tag });
  marks.push({ kind: 'text', role: 'label', text, x, baseline: y + size * 0.35, anchor: 'middle', size, color: ink });
  return marks;
}
