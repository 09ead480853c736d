import { checkElementCount } from '../../jvm/limits';
import { type FillType, type PathData, Verb } from '../../trace/geometry';
import type { Position } from './bounds';
import { commandSize, POINT_COUNTS, type Segment } from './path-segments';

export const EMPTY_PATH: PathData = { commands: [], length: 0, fillType: 'WINDING' };

/**
 * Keeps a path's commands. Copies and snapshots share one array and differ in how much of it they count; whichever
 * path appends first goes on using it, and the others take a copy when their turn comes.
 */
export class PathBuilder {
  private current = EMPTY_PATH;
  /** Indexes into the commands, or -1 where there is none. */
  private lastVerbAt = -1;
  private lastMoveAt = -1;
  private lastPointAt = -1;
  private hasLineOrCurve = false;

  constructor(data?: PathData) {
    if (data) this.setData(data);
  }

  /** Immutable, and the same object until the path changes. */
  get data(): PathData {
    return this.current;
  }

  get fillType(): FillType {
    return this.current.fillType;
  }

  set fillType(fillType: FillType) {
    if (fillType !== this.fillType) this.current = { ...this.current, fillType };
  }

  /** After a close this is still the last corner. (0, 0) for an empty path. */
  get lastPoint(): Position {
    return this.pointAt(this.lastPointAt);
  }

  /** Where the next line or curve would start. */
  get penPosition(): Position {
    return this.pointAt(this.needsMove() ? this.lastMoveAt : this.lastPointAt);
  }

  /** A lone move is enough to make it false. */
  isEmpty(): boolean {
    return this.current.length === 0;
  }

  hasOnlyMoves(): boolean {
    return !this.hasLineOrCurve;
  }

  setData(data: PathData): void {
    this.current = data;
    this.lastVerbAt = this.lastMoveAt = this.lastPointAt = -1;
    this.hasLineOrCurve = false;
    this.noteCommandsFrom(0);
  }

  moveTo(x: number, y: number): void {
    this.append([Verb.Move, x, y]);
  }

  lineTo(x: number, y: number): void {
    this.draw([Verb.Line, x, y]);
  }

  quadTo(x1: number, y1: number, x2: number, y2: number): void {
    this.draw([Verb.Quad, x1, y1, x2, y2]);
  }

  /** A weight of 0 or less gives a line, 1 a quad, and infinity two lines. */
  conicTo(x1: number, y1: number, x2: number, y2: number, weight: number): void {
    if (!(weight > 0)) this.lineTo(x2, y2);
    else if (weight === 1) this.quadTo(x1, y1, x2, y2);
    else if (weight === Infinity) this.draw([Verb.Line, x1, y1, Verb.Line, x2, y2]);
    else this.draw([Verb.Conic, x1, y1, x2, y2, weight]);
  }

  cubicTo(x1: number, y1: number, x2: number, y2: number, x3: number, y3: number): void {
    this.draw([Verb.Cubic, x1, y1, x2, y2, x3, y3]);
  }

  close(): void {
    if (!this.needsMove()) this.append([Verb.Close]);
  }

  /** A line or curve continues from the pen, not from its own first point. */
  addSegment({ verb, points, weight }: Segment): void {
    if (verb === Verb.Move) this.moveTo(...points[0]);
    else if (verb === Verb.Close) this.close();
    else if (verb === Verb.Conic) this.conicTo(...points[1], ...points[2], weight);
    else this.draw([verb, ...points.slice(1).flat()]);
  }

  /** After a close this moves the last corner. On an empty path it is a move. */
  setLastPoint(x: number, y: number): void {
    if (this.isEmpty()) return this.moveTo(x, y);
    const commands = this.current.commands.slice(0, this.current.length);
    [commands[this.lastPointAt], commands[this.lastPointAt + 1]] = [x, y];
    this.current = { ...this.current, commands };
  }

  /** `added` holds whole commands, of which the first `count` numbers are taken. */
  protected append(added: readonly number[], count: number = added.length): void {
    const { commands: shared, length, fillType } = this.current;
    checkElementCount('A path', length + count);
    const ownsTail = length > 0 && shared.length === length;
    const commands = ownsTail ? (shared as number[]) : shared.slice(0, length);
    for (let index = 0; index < count; index++) commands.push(added[index]);
    this.current = { commands, length: length + count, fillType };
    this.noteCommandsFrom(length);
  }

  private draw(command: readonly number[]): void {
    if (this.needsMove()) this.moveTo(...this.penPosition);
    this.append(command);
  }

  private needsMove(): boolean {
    return this.isEmpty() || this.current.commands[this.lastVerbAt] === Verb.Close;
  }

  private pointAt(at: number): Position {
    return at < 0 ? [0, 0] : [this.current.commands[at], this.current.commands[at + 1]];
  }

  private noteCommandsFrom(start: number): void {
    const { commands, length } = this.current;
    for (let at = start; at < length; at += commandSize(commands[at])) {
      const verb = commands[at];
      this.lastVerbAt = at;
      if (verb === Verb.Close) continue;
      this.lastPointAt = at + 2 * POINT_COUNTS[verb] - 1;
      if (verb === Verb.Move) this.lastMoveAt = this.lastPointAt;
      else this.hasLineOrCurve = true;
    }
  }
}
