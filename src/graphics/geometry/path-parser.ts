/** SVG path data, as androidx's PathParser reads it. */
import { JvmException } from '../../jvm/exception';
import type { PathData } from '../../trace/geometry';
import type { Position } from './bounds';
import { f32 } from './float32';
import { PathBuilder } from './path-builder';
import { addSvgArc } from './svg-arc';

/** A command letter and all the numbers after it, which may serve several repeats of the command. */
export class PathDataNode {
  constructor(
    public type: string,
    readonly params: Float32Array,
  ) {}
}

const COMMAND = /[a-df-z][^a-df-z]*/gi;
const NUMBER = /[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?/gi;
const PARAMETER_COUNTS: Readonly<Record<string, number>> = { m: 2, l: 2, t: 2, h: 1, v: 1, c: 6, s: 4, q: 4, a: 7 };

export function parsePathData(text: string): PathData {
  const path = new PathBuilder();
  const nodes = parsePathNodes(text);
  try {
    addPathNodes(path, nodes);
  } catch (error) {
    throw error instanceof JvmException
      ? new JvmException('RuntimeException', `Error in parsing ${text}`, error)
      : error;
  }
  return path.data;
}

export function parsePathNodes(text: string): PathDataNode[] {
  return (text.match(COMMAND) ?? []).map((command) => {
    const numbers = /^z/i.test(command) ? '' : command.slice(1);
    if (/[^\s,]/.test(numbers.replace(NUMBER, ''))) {
      throw new JvmException('RuntimeException', `error in parsing "${command.trim()}"`);
    }
    return new PathDataNode(command[0], Float32Array.from(numbers.match(NUMBER) ?? [], Number));
  });
}

/** An unknown letter is passed over. A close is followed by a move to the contour's start. */
export function addPathNodes(path: PathBuilder, nodes: readonly PathDataNode[]): void {
  const pen = new SvgPen(path);
  for (const { type, params } of nodes) {
    const command = type.toLowerCase();
    if (command === 'z') pen.close();
    if (!(command in PARAMETER_COUNTS)) continue;
    const count = PARAMETER_COUNTS[command];
    if (params.length % count !== 0) {
      throw new JvmException('ArrayIndexOutOfBoundsException', `length=${params.length}; index=${params.length}`);
    }
    for (let at = 0; at < params.length; at += count) {
      pen.draw(command === 'm' && at > 0 ? 'l' : command, type === command, params.subarray(at, at + count));
    }
  }
}

class SvgPen {
  private current: Position = [0, 0];
  private contourStart = this.current;
  /** The last control point, which a smooth curve of the same kind mirrors. */
  private handle: { readonly kind: 'quad' | 'cubic'; readonly point: Position } | undefined = undefined;

  constructor(private readonly path: PathBuilder) {}

  close(): void {
    this.path.close();
    this.path.moveTo(...this.contourStart);
    [this.current, this.handle] = [this.contourStart, undefined];
  }

  draw(command: string, isRelative: boolean, numbers: Float32Array): void {
    const from = this.current;
    const coordinate = (at: number, axis: number): number => (isRelative ? f32(from[axis] + numbers[at]) : numbers[at]);
    const point = (at: number): Position => [coordinate(at, 0), coordinate(at + 1, 1)];
    const [quadMirror, cubicMirror] = [this.mirrored('quad'), this.mirrored('cubic')];
    this.handle = undefined;
    if (command === 'h') this.current = [coordinate(0, 0), from[1]];
    else if (command === 'v') this.current = [from[0], coordinate(0, 1)];
    else this.current = point(numbers.length - 2);

    switch (command) {
      case 'm':
        this.contourStart = this.current;
        return this.path.moveTo(...this.current);
      case 'q':
        return this.quad(point(0));
      case 't':
        return this.quad(quadMirror);
      case 'c':
        return this.cubic(point(0), point(2));
      case 's':
        return this.cubic(cubicMirror, point(0));
      case 'a':
        return this.arc(from, numbers);
      default:
        return this.path.lineTo(...this.current);
    }
  }

  private mirrored(kind: 'quad' | 'cubic'): Position {
    const [x, y] = this.current;
    return this.handle?.kind === kind ? [f32(2 * x - this.handle.point[0]), f32(2 * y - this.handle.point[1])] : [x, y];
  }

  private quad(control: Position): void {
    this.path.quadTo(...control, ...this.current);
    this.handle = { kind: 'quad', point: control };
  }

  private cubic(first: Position, second: Position): void {
    this.path.cubicTo(...first, ...second, ...this.current);
    this.handle = { kind: 'cubic', point: second };
  }

  private arc(from: Position, [rx, ry, tiltDegrees, large, clockwise]: Float32Array): void {
    const flags = { isLarge: large !== 0, isClockwise: clockwise !== 0 };
    addSvgArc(this.path, { from, to: this.current, radii: [rx, ry], tiltDegrees, ...flags });
  }
}
