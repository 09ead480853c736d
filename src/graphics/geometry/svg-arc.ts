import type { Position } from './bounds';
import { f32 } from './float32';
import type { PathBuilder } from './path-builder';

/** An arc as SVG gives it: by its ends, with flags that choose one of the four arcs through them. */
export interface SvgArc {
  readonly from: Position;
  readonly to: Position;
  readonly radii: Position;
  readonly tiltDegrees: number;
  readonly isLarge: boolean;
  readonly isClockwise: boolean;
}

/** As androidx draws it: in double, with a cubic for every 45° or less. Radii that are too short grow to fit. */
export function addSvgArc(path: PathBuilder, arc: SvgArc, mayGrow: boolean = true): void {
  const [rx, ry] = arc.radii;
  if (rx === 0 || ry === 0) return path.lineTo(...arc.to);
  const tilt = (arc.tiltDegrees * Math.PI) / 180;
  const [cos, sin] = [Math.cos(tilt), Math.sin(tilt)];
  const [from, to] = [arc.from, arc.to].map(([x, y]) => [(x * cos + y * sin) / rx, (y * cos - x * sin) / ry]);
  const [chordX, chordY] = [from[0] - to[0], from[1] - to[1]];
  const chordSquared = chordX * chordX + chordY * chordY;
  if (!(chordSquared > 0)) return;
  if (chordSquared > 4 && mayGrow) {
    const growth = f32(Math.sqrt(chordSquared) / 1.99999);
    return addSvgArc(path, { ...arc, radii: [f32(rx * growth), f32(ry * growth)] }, false);
  }

  const reach = Math.sqrt(Math.max(0, 1 / chordSquared - 1 / 4)) * (arc.isLarge === arc.isClockwise ? 1 : -1);
  const center = [(from[0] + to[0]) / 2 - reach * chordY, (from[1] + to[1]) / 2 + reach * chordX];
  const [start, end] = [from, to].map(([x, y]) => Math.atan2(y - center[1], x - center[0]));
  const goesTheOtherWay = arc.isClockwise !== end >= start;
  const sweep = end - start + (goesTheOtherWay ? (arc.isClockwise ? 2 : -2) * Math.PI : 0);

  const alongTangent = (angle: number, distance: number): Position => {
    const x = rx * (center[0] + Math.cos(angle) - distance * Math.sin(angle));
    const y = ry * (center[1] + Math.sin(angle) + distance * Math.cos(angle));
    return [f32(x * cos - y * sin), f32(x * sin + y * cos)];
  };
  const count = Math.ceil(Math.abs((sweep * 4) / Math.PI));
  const step = sweep / count;
  const handle = (Math.sin(step) * (Math.sqrt(4 + 3 * Math.tan(step / 2) ** 2) - 1)) / 3;
  for (let index = 0; index < count; index++) {
    const [near, far] = [start + index * step, start + (index + 1) * step];
    // androidx puts a line of no length before each cubic, which a PathIterator sees.
    path.lineTo(...path.penPosition);
    path.cubicTo(...alongTangent(near, handle), ...alongTangent(far, -handle), ...alongTangent(far, 0));
  }
}
