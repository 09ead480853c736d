import { Verb, type PathData } from '../../trace/geometry';
import { commandsOf } from '../path-commands';
import { svgNumber } from './markup';

const LETTERS = ['M', 'L', 'Q', 'C', 'C', 'Z'];
/** A cubic strays from a quarter circle by 0.03% of the radius, and from an eighth by 0.0004%. */
const SPLIT_CONICS_LONGER_THAN = 100;
/** A conic this far from a parabola fits one cubic badly at any size. */
const FITTING_WEIGHTS = { least: 0.7, most: 1.2 };
const MAX_SPLITS = 4;

/** The `d` attribute. SVG has no conics, so they become cubics. The fill type is not part of it. */
export function svgPathData(path: PathData): string {
  const parts: string[] = [];
  let current: readonly number[] = [0, 0];
  for (const { verb, coordinates, weight } of commandsOf(path)) {
    const pieces = verb === Verb.Conic ? cubicsOfConic([...current, ...coordinates], weight, 0) : [coordinates];
    for (const piece of pieces) parts.push(LETTERS[verb] + piece.map(svgNumber).join(' '));
    if (verb !== Verb.Close) current = coordinates.slice(-2);
  }
  return parts.join(' ');
}

/** Each cubic as its last three points. */
function cubicsOfConic([x0, y0, x1, y1, x2, y2]: readonly number[], weight: number, splits: number): number[][] {
  const isLong = splits === 0 && Math.hypot(x2 - x0, y2 - y0) > SPLIT_CONICS_LONGER_THAN;
  const fits = weight >= FITTING_WEIGHTS.least && weight <= FITTING_WEIGHTS.most;
  if ((fits && !isLong) || splits === MAX_SPLITS) {
    const pull = (4 * weight) / (3 * (1 + weight));
    return [[x0 + pull * (x1 - x0), y0 + pull * (y1 - y0), x2 + pull * (x1 - x2), y2 + pull * (y1 - y2), x2, y2]];
  }
  const toControl = (end: number, control: number): number => (end + weight * control) / (1 + weight);
  const [ax, ay, bx, by] = [toControl(x0, x1), toControl(y0, y1), toControl(x2, x1), toControl(y2, y1)];
  const [middleX, middleY] = [(ax + bx) / 2, (ay + by) / 2];
  const halfWeight = Math.sqrt((1 + weight) / 2);
  return [
    ...cubicsOfConic([x0, y0, ax, ay, middleX, middleY], halfWeight, splits + 1),
    ...cubicsOfConic([middleX, middleY, bx, by, x2, y2], halfWeight, splits + 1),
  ];
}
