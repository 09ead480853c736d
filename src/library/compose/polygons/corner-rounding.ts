/** The outline of androidx.graphics.shapes' RoundedPolygon: a circular arc at each corner, eased in by two flanks. */
import { Offset } from '../values/geometry';

export type Cubic = readonly [start: Offset, control0: Offset, control1: Offset, end: Offset];

export class CornerRounding {
  static readonly NONE = new CornerRounding(0, 0);

  constructor(
    readonly radius: number,
    readonly smoothing: number,
  ) {}
}

const TINY = 1e-4;

const dot = (a: Offset, b: Offset): number => a.x * b.x + a.y * b.y;
const turned = ({ x, y }: Offset): Offset => new Offset(-y, x);
const unit = (vector: Offset): Offset => vector.div(vector.distance || 1);
const straight = (from: Offset, to: Offset): Cubic => [from, from.towards(to, 1 / 3), from.towards(to, 2 / 3), to];

class Corner {
  /** Towards the vertex before it, and the one after. */
  private readonly sides: readonly [Offset, Offset];
  /** How far along each side the arc would like to reach, and how far with its flanks. */
  readonly arcCut: number;
  readonly fullCut: number;

  constructor(
    readonly vertex: Offset,
    [before, after]: readonly Offset[],
    private readonly rounding: CornerRounding,
  ) {
    this.sides = [unit(before.minus(vertex)), unit(after.minus(vertex))];
    const cos = dot(...this.sides);
    const sin = Math.sqrt(1 - cos ** 2);
    this.arcCut = sin > 1e-3 ? (rounding.radius * (1 + cos)) / sin : 0;
    this.fullCut = this.arcCut * (1 + rounding.smoothing);
  }

  /** Where two corners want more than the side between them, smoothing gives way first, and then the radius. */
  cutTowards(other: Corner): number {
    const side = other.vertex.minus(this.vertex).distance;
    const [arcs, wanted] = [this.arcCut + other.arcCut, this.fullCut + other.fullCut];
    if (arcs > side) return (this.arcCut * side) / arcs;
    return wanted > side
      ? this.arcCut + ((this.fullCut - this.arcCut) * (side - arcs)) / (wanted - arcs)
      : this.fullCut;
  }

  curves(allowed: readonly [number, number]): Cubic[] {
    const { vertex, sides, arcCut } = this;
    const cut = Math.min(arcCut, ...allowed);
    if (cut < TINY) return [straight(vertex, vertex)];
    const radius = (this.rounding.radius * cut) / arcCut;
    const center = vertex.plus(unit(sides[0].plus(sides[1])).times(Math.hypot(radius, cut)));
    const touches = sides.map((side) => vertex.plus(side.times(cut)));
    const [first, second] = sides.map((side, at): Cubic => {
      const smoothing = Math.max(0, Math.min(this.rounding.smoothing, allowed[at] / arcCut - 1));
      const start = vertex.plus(side.times(cut * (1 + smoothing)));
      const outward = unit(touches[at].towards(touches[1 - at], smoothing / 2).minus(center));
      const end = center.plus(outward.times(radius));
      const slope = dot(side, outward);
      const meeting =
        Math.abs(slope) < TINY ? touches[at] : vertex.plus(side.times(dot(end.minus(vertex), outward) / slope));
      return [start, start.towards(meeting, 2 / 3), meeting, end];
    });
    return [first, arc(center, first[3], second[3]), [second[3], second[2], second[1], second[0]]];
  }
}

function arc(center: Offset, from: Offset, to: Offset): Cubic {
  const [first, second] = [from.minus(center), to.minus(center)];
  const reach = (4 / 3) * Math.tan(Math.atan2(dot(turned(first), second), dot(first, second)) / 4);
  return [from, from.plus(turned(first).times(reach)), to.minus(turned(second).times(reach)), to];
}

export function roundedOutline(vertices: readonly Offset[], roundings: readonly CornerRounding[]): Cubic[] {
  const beside = <T>(all: readonly T[], at: number): T[] => [
    all[(at + all.length - 1) % all.length],
    all[(at + 1) % all.length],
  ];
  const corners = vertices.map((vertex, at) => new Corner(vertex, beside(vertices, at), roundings[at]));
  const curves = corners.map((corner, at) => {
    const [before, after] = beside(corners, at);
    return corner.curves([corner.cutTowards(before), corner.cutTowards(after)]);
  });
  const all = curves.flatMap((own, at) => [...own, straight(own[own.length - 1][3], beside(curves, at)[1][0][0])]);
  const kept = all.filter(([start, , , end]) => end.minus(start).distance >= TINY);
  return kept.length > 0 ? kept : all.slice(0, 1);
}

export function pointOn([a, b, c, d]: Cubic, t: number): Offset {
  const middle = b.towards(c, t);
  return a
    .towards(b, t)
    .towards(middle, t)
    .towards(middle.towards(c.towards(d, t), t), t);
}
