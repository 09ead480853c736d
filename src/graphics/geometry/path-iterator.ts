import { JvmException } from '../../jvm/exception';
import { type PathData, Verb } from '../../trace/geometry';
import type { Path } from './path';
import { type Segment, segmentsOf } from './path-segments';

export const VERB_DONE = 6;

const POINT_ARRAY_SIZE = 8;
const WEIGHT_INDEX = 6;

export class PathIteratorSegment {
  constructor(
    readonly verb: number,
    readonly points: Float32Array,
  ) {}

  get conicWeight(): number {
    return this.verb === Verb.Conic ? this.points[WEIGHT_INDEX] : 0;
  }
}

export class PathIterator {
  private readonly original: PathData;
  private readonly segments: Segment[];
  private taken = 0;
  /** A verb overwrites only as many entries as it has points, so the rest stay from earlier ones. */
  private readonly points = new Float32Array(POINT_ARRAY_SIZE);
  /** hasNext() reads one verb ahead, which peek() then skips. */
  private readAhead: number | undefined = undefined;

  constructor(private readonly path: Path) {
    this.original = path.data;
    this.segments = [...segmentsOf(path.data)];
  }

  hasNext(): boolean {
    this.readAhead ??= this.advance();
    return this.readAhead !== VERB_DONE;
  }

  peek(): number {
    const { data } = this.path;
    if (data !== this.original && data.length + this.original.length > 0) {
      throw new JvmException('java.util.ConcurrentModificationException', 'Iterator cannot be used on modified Path');
    }
    return this.segments.at(this.taken)?.verb ?? VERB_DONE;
  }

  next(): PathIteratorSegment {
    const verb = this.readAhead ?? this.advance();
    this.readAhead = undefined;
    return new PathIteratorSegment(verb, this.points.slice());
  }

  nextInto(points: Float32Array, offset: number): number {
    if (offset < 0 || points.length < offset + POINT_ARRAY_SIZE) {
      throw new JvmException('ArrayIndexOutOfBoundsException', 'points array must be able to hold at least 8 entries');
    }
    const segment = this.next();
    points.set(segment.points, offset);
    return segment.verb;
  }

  private advance(): number {
    if (this.taken > this.segments.length) return VERB_DONE;
    const verb = this.peek();
    const segment = this.segments.at(this.taken++);
    if (segment && verb !== Verb.Close) this.points.set(segment.points.flat());
    if (segment && verb === Verb.Conic) this.points[WEIGHT_INDEX] = segment.weight;
    return verb;
  }
}
