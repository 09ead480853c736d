import type { MatrixValues, PathData } from '../../trace/geometry';
import { mapPoint, multiply } from '../transform';
import type { Point } from './boxes';
import { screenMatrix, type View } from './camera';
import type { Label } from './labels';
import type { Ink, Mark, Role } from './marks';
import { Pen } from './pen';

export const DASHED = [5, 4];
export const DOTTED = [1.5, 3.5];

/** Gathers marks and the labels that they want, from coordinates that `matrix` maps to the screen. */
export class Sketch {
  constructor(
    readonly view: View,
    readonly matrix: MatrixValues = screenMatrix(view),
    readonly marks: Mark[] = [],
    readonly labels: Label[] = [],
  ) {}

  /** The same sketch, for coordinates that `placement` maps to those of this one. */
  under(placement: MatrixValues): Sketch {
    return new Sketch(this.view, multiply(this.matrix, placement), this.marks, this.labels);
  }

  pen(): Pen {
    return new Pen(this.matrix);
  }

  draw(role: Role, shape: Pen | PathData, ink: Ink): void {
    const path = shape instanceof Pen ? shape.toPath() : shape;
    if (path.length > 0 && (ink.fill || ink.stroke)) this.marks.push({ kind: 'path', role, path, ...ink });
  }

  onScreen([x, y]: Point): Point {
    return mapPoint(this.matrix, x, y);
  }

  label(points: readonly Point[], { awayFrom, ...label }: Omit<Label, 'outline'>): void {
    const outline = points.map((point) => this.onScreen(point));
    this.labels.push({ ...label, outline, awayFrom: awayFrom && this.onScreen(awayFrom) });
  }

  note(points: readonly Point[], text: string, color: string, rank = 0, awayFrom?: Point): void {
    this.label(points, { text, color, style: 'note', rank, awayFrom });
  }
}
