import { COORDINATE_COUNTS, Verb, type Bounds, type MatrixValues, type PathData } from '../../trace/geometry';
import { IDENTITY, mapPoint } from '../transform';
import { clamp, cornersOf, type Point } from './boxes';

/** Renderers lose their precision beyond this, far outside any view. */
const FARTHEST = 4e6;
/** A line shorter than this many screen pixels is merged into the next, which keeps huge paths cheap. */
const SHORTEST_LINE = 0.75;
const ARROW_HEAD = 8;
const QUARTER_WEIGHT = Math.SQRT1_2;

/** Builds a path on the screen from points that `matrix` maps there. Sizes such as a dot's radius are not mapped. */
export class Pen {
  private readonly commands: number[] = [];

  constructor(private readonly matrix: MatrixValues = IDENTITY) {}

  toPath(fillType: PathData['fillType'] = 'WINDING'): PathData {
    return { commands: this.commands, length: this.commands.length, fillType };
  }

  line(...points: readonly Point[]): this {
    this.screenLine(points.map((point) => this.onScreen(point)));
    return this;
  }

  polygon(points: readonly Point[]): this {
    if (this.screenLine(points.map((point) => this.onScreen(point)))) this.commands.push(Verb.Close);
    return this;
  }

  box(bounds: Bounds): this {
    return this.polygon(cornersOf(bounds));
  }

  dot(center: Point, radius: number): this {
    const [x, y] = this.onScreen(center);
    this.screenRoundBox([x - radius, y - radius, x + radius, y + radius], radius);
    return this;
  }

  /** For a pen that maps nothing. */
  roundBox(bounds: Bounds, radius: number): this {
    this.screenRoundBox(bounds, radius);
    return this;
  }

  /** Stops `gap` screen pixels short at both ends, and is left out when there is no room for its head. */
  arrow(from: Point, to: Point, gap = 0): this {
    const [[startX, startY], [endX, endY]] = [this.onScreen(from), this.onScreen(to)];
    const length = Math.hypot(endX - startX, endY - startY);
    if (!(length > 2 * gap + ARROW_HEAD)) return this;
    const [alongX, alongY] = [(endX - startX) / length, (endY - startY) / length];
    const tip: Point = [endX - alongX * gap, endY - alongY * gap];
    this.screenLine([[startX + alongX * gap, startY + alongY * gap], tip]);
    this.screenHead(tip, Math.atan2(alongY, alongX));
    return this;
  }

  /** An arrow's head alone, at `tip`, coming from the direction of `from`. */
  head(from: Point, tip: Point): this {
    const [[fromX, fromY], [x, y]] = [mapPoint(this.matrix, ...from), mapPoint(this.matrix, ...tip)];
    this.screenHead([x, y], Math.atan2(y - fromY, x - fromX));
    return this;
  }

  /** A path with a NaN in it is left out whole, as Skia does. */
  path({ commands, length }: PathData): this {
    const output = this.commands;
    const start = output.length;
    let [lastX, lastY] = [NaN, NaN];
    for (let at = 0; at < length;) {
      const verb = commands[at++];
      const end = at + COORDINATE_COUNTS[verb];
      const mayMerge = verb === Verb.Line && end < length && commands[end] === Verb.Line;
      if (mayMerge) {
        const point = mapPoint(this.matrix, commands[at], commands[at + 1]);
        if (Math.abs(point[0] - lastX) + Math.abs(point[1] - lastY) < SHORTEST_LINE) {
          at = end;
          continue;
        }
      }
      output.push(verb);
      for (; at < end; at += 2) {
        [lastX, lastY] = this.onScreen([commands[at], commands[at + 1]]);
        output.push(lastX, lastY);
      }
      if (verb === Verb.Conic) output.push(commands[at++]);
    }
    if (output.includes(NaN, start)) output.length = start;
    return this;
  }

  private onScreen(point: Point): Point {
    const [x, y] = mapPoint(this.matrix, point[0], point[1]);
    return [tidy(x), tidy(y)];
  }

  private screenLine(points: readonly Point[]): boolean {
    if (points.length === 0 || points.some(([x, y]) => Number.isNaN(x + y))) return false;
    points.forEach(([x, y], index) => this.commands.push(index === 0 ? Verb.Move : Verb.Line, tidy(x), tidy(y)));
    return true;
  }

  private screenHead([x, y]: Point, angle: number): void {
    const barb = (turn: number): Point => [
      x - ARROW_HEAD * Math.cos(angle + turn),
      y - ARROW_HEAD * Math.sin(angle + turn),
    ];
    this.screenLine([barb(-0.45), [x, y], barb(0.45)]);
  }

  private screenRoundBox([left, top, right, bottom]: Bounds, radius: number): void {
    if (Number.isNaN(left + top)) return;
    const sideAndCorner = (sideEnd: Point, corner: Point, end: Point): void => {
      this.commands.push(Verb.Line, ...sideEnd, Verb.Conic, ...corner, ...end, QUARTER_WEIGHT);
    };
    this.commands.push(Verb.Move, left + radius, top);
    sideAndCorner([right - radius, top], [right, top], [right, top + radius]);
    sideAndCorner([right, bottom - radius], [right, bottom], [right - radius, bottom]);
    sideAndCorner([left + radius, bottom], [left, bottom], [left, bottom - radius]);
    sideAndCorner([left, top + radius], [left, top], [left + radius, top]);
    this.commands.push(Verb.Close);
  }
}

function tidy(coordinate: number): number {
  return Math.round(clamp(coordinate, -FARTHEST, FARTHEST) * 100) / 100;
}
