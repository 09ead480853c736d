import type { PathData } from '../../trace/geometry';

/** What a mark stands for. It reaches the SVG as `data-role`. */
export type Role =
  | 'paper'
  | 'edge'
  | 'veil'
  | 'grid'
  | 'axis'
  | 'ruler'
  | 'pixel-grid'
  | 'label'
  | 'leader'
  | 'figure'
  | 'halo'
  | 'before'
  | 'arrow'
  | 'rectangles'
  | 'bands'
  | 'bounds'
  | 'control-bounds'
  | 'matrix-grid'
  | 'path-points'
  | 'control-handles'
  | 'direction'
  | 'contour-start'
  | 'local-axes'
  | 'clip'
  | 'drawn'
  | 'baseline'
  | 'metrics';

/** Colours are `#rrggbb`, and lengths are screen pixels. */
export interface Ink {
  readonly color: string;
  /** Opacities; an absent one means no fill, or no line. */
  readonly fill?: number;
  readonly stroke?: number;
  readonly width?: number;
  readonly dash?: readonly number[];
}

export interface PathMark extends Ink {
  readonly kind: 'path';
  readonly role: Role;
  readonly path: PathData;
}

export interface TextMark {
  readonly kind: 'text';
  readonly role: Role;
  readonly text: string;
  readonly x: number;
  readonly baseline: number;
  readonly anchor: 'start' | 'middle' | 'end';
  readonly size: number;
  readonly color: string;
}

/** One thing to draw, in screen pixels. The panel, PNG and SVG all draw these and nothing else around the drawing. */
export type Mark = PathMark | TextMark;
