import { JvmException } from '../../jvm/exception';
import type { MatrixValues } from '../../trace/geometry';
import type { Snapshot, Snapshotable } from '../../trace/snapshot';
import { cosf, sinf } from './float-trigonometry';
import { cross, dot, f32 } from './float32';

export type Vector = readonly [x: number, y: number, z: number];

/** Where a transform takes the three unit vectors and the origin. In this space y points up. */
type Pose = readonly [right: Vector, up: Vector, away: Vector, origin: Vector];

const PIXELS_PER_UNIT = 72;
const AT_REST: Pose = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
  [0, 0, 0],
];

/** Turns and moves a flat picture in space, and projects it back onto the screen. */
export class Camera implements Snapshotable {
  private pose = AT_REST;
  private readonly saved: Pose[] = [];
  private eye: Vector = [0, 0, -8 * PIXELS_PER_UNIT];
  private latest: { readonly pose: Pose; readonly eye: Vector; readonly snapshot: Snapshot } | undefined = undefined;

  /** In units of 72 pixels. Unlike the rest, it is not saved or restored. */
  get location(): Vector {
    return mapVector(this.eye, (pixels) => f32(pixels / PIXELS_PER_UNIT));
  }

  set location(location: Vector) {
    this.eye = mapVector(location, (units) => f32(units * PIXELS_PER_UNIT));
  }

  save(): void {
    this.saved.push(this.pose);
  }

  restore(): void {
    const pose = this.saved.pop();
    if (!pose) throw new JvmException('IllegalStateException', 'Camera.restore() without save() crashes a device');
    this.pose = pose;
  }

  translate(x: number, y: number, z: number): void {
    const [right, up, away] = this.pose;
    this.pose = [right, up, away, this.transform([x, y, z], 1)];
  }

  rotateX(degrees: number): void {
    const [sin, cos, fixed] = rotationTerms(degrees);
    this.turn([fixed, 0, 0], [0, cos, sin], [0, -sin, cos]);
  }

  rotateY(degrees: number): void {
    const [sin, cos, fixed] = rotationTerms(degrees);
    this.turn([cos, 0, sin], [0, fixed, 0], [-sin, 0, cos]);
  }

  rotateZ(degrees: number): void {
    const [sin, cos, fixed] = rotationTerms(degrees);
    this.turn([cos, sin, 0], [-sin, cos, 0], [0, 0, fixed]);
  }

  matrix(): MatrixValues {
    const offset = mapVector(this.pose[3], (value, axis) => f32(value - this.eye[axis]));
    const columns = [...this.screenAxes(), offset];
    const rowFactors = [-this.eye[2], this.eye[2], 1];
    // Adding to 0 turns a negative zero positive, as Skia's running sum does.
    const values = rowFactors.flatMap((factor, row) => columns.map((v) => f32((0 + f32(v[row] * factor)) / offset[2])));
    return [...values.slice(0, 8), 1];
  }

  /** The normal's y is Skia's, which takes v.y where the cross product has v.z. */
  dotWithNormal(dx: number, dy: number, dz: number): number {
    const [u, v] = this.screenAxes();
    const normal = [cross(u[1], v[2], u[2], v[1]), cross(u[2], v[0], u[0], v[1]), cross(u[0], v[1], u[1], v[0])];
    return f32(dot(normal[0], dx, normal[1], dy) + f32(normal[2] * dz));
  }

  snapshot(): Snapshot {
    const { pose, eye } = this;
    if (this.latest?.pose !== pose || this.latest.eye !== eye) {
      this.latest = { pose, eye, snapshot: { kind: 'matrix', values: this.matrix() } };
    }
    return this.latest.snapshot;
  }

  /** The picture's own x and y in space. */
  private screenAxes(): [across: Vector, down: Vector] {
    return [this.transform([1, 0, 0], 0), this.transform([0, -1, 0], 0)];
  }

  private turn(right: Vector, up: Vector, away: Vector): void {
    this.pose = [this.transform(right, 0), this.transform(up, 0), this.transform(away, 0), this.pose[3]];
  }

  /** `w` is 1 for a point and 0 for a direction. The terms are summed from the right. */
  private transform(vector: Vector, w: number): Vector {
    const [right, up, away, origin] = this.pose;
    return mapVector(vector, (_, axis) => {
      const depthTerms = dot(away[axis], vector[2], origin[axis], w);
      return f32(f32(right[axis] * vector[0]) + f32(f32(up[axis] * vector[1]) + depthTerms));
    });
  }
}

function mapVector([x, y, z]: Vector, map: (value: number, axis: number) => number): Vector {
  return [map(x, 0), map(y, 1), map(z, 2)];
}

/** Nothing is snapped to zero here, and the entry of the axis itself is (1 - cos) + cos, which can miss 1 by a bit. */
function rotationTerms(degrees: number): [sin: number, cos: number, fixed: number] {
  const radians = f32(f32(degrees * f32(Math.PI)) / 180);
  const cos = cosf(radians);
  return [sinf(radians), cos, f32(f32(1 - cos) + cos)];
}
