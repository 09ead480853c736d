/** The small pictures in hovers. Their inks are mid tones, which read on a light ground and on a dark one. */
import { element, escapeXml } from '../../render/svg/markup';
import type { Bounds } from '../../trace/geometry';
import { coordinate } from '../../trace/number-words';

export const WIDTH = 148;
export const HEIGHT = 96;

export const INK = { quiet: '#8b8b8b', main: '#2f8fef', other: '#d9822b' } as const;

const MARGIN = { x: 10, y: 13 };

/** Fits part of the plane into the picture, with x and y at one scale. */
export class Frame {
  readonly scale: number;
  private readonly offsetX: number;
  private readonly offsetY: number;

  constructor([left, top, right, bottom]: Bounds) {
    const fitted = Math.min((WIDTH - 2 * MARGIN.x) / (right - left), (HEIGHT - 2 * MARGIN.y) / (bottom - top));
    this.scale = Number.isFinite(fitted) && fitted > 0 ? fitted : 1;
    this.offsetX = WIDTH / 2 - (this.scale * (left + right)) / 2;
    this.offsetY = HEIGHT / 2 - (this.scale * (top + bottom)) / 2;
  }

  get matrix(): number[] {
    return [this.scale, 0, this.offsetX, 0, this.scale, this.offsetY, 0, 0, 1];
  }

  place(x: number, y: number): [x: number, y: number] {
    return [x * this.scale + this.offsetX, y * this.scale + this.offsetY];
  }

  axes(): string {
    const [x, y] = this.place(0, 0);
    return element('path', { d: `M0 ${y}H${WIDTH}M${x} 0V${HEIGHT}`, stroke: INK.quiet, 'stroke-opacity': 0.55 });
  }

  /** The coordinates of the top left corner above it, and those of the bottom right one below it. */
  cornerLabels([left, top, right, bottom]: Bounds): string {
    const label = (x: number, y: number, shift: number, anchor: string): string => {
      const text = `${coordinate(x)}, ${coordinate(y)}`;
      const [atX, atY] = this.place(x, y);
      const room = text.length * 5.5;
      const kept = anchor === 'start' ? Math.min(atX, WIDTH - room) : Math.max(atX, room);
      return caption(text, kept, atY + shift, anchor);
    };
    return label(left, top, -3, 'start') + label(right, bottom, 10, 'end');
  }
}

export function caption(text: string, x: number, y: number, anchor: string, fill: string = INK.quiet): string {
  const font = { 'font-family': 'sans-serif', 'font-size': 10 };
  return element('text', { x, y, fill, 'text-anchor': anchor, ...font }, escapeXml(text));
}

export function arrow([fromX, fromY]: readonly number[], [x, y]: readonly number[], stroke: string): string {
  const angle = Math.atan2(y - fromY, x - fromX);
  const barb = (turn: number): string => `${x - 6 * Math.cos(angle + turn)} ${y - 6 * Math.sin(angle + turn)}`;
  const d = `M${fromX} ${fromY}L${x} ${y}M${barb(0.45)}L${x} ${y}L${barb(-0.45)}`;
  return element('path', { d, stroke, fill: 'none', 'stroke-width': 1.3 });
}

/** Shows through what is transparent. It is light in both themes, since black is the commonest paint. */
export function checkerboard(x = 0, y = 0, width = WIDTH, height = HEIGHT): string {
  const squares =
    element('rect', { width: 12, height: 12, fill: '#f4f4f4' }) +
    element('path', { d: 'M0 0h6v6h-6zM6 6h6v6h-6z', fill: '#d8d8d8' });
  const pattern = element('pattern', { id: 'checks', width: 12, height: 12, patternUnits: 'userSpaceOnUse' }, squares);
  return pattern + element('rect', { x, y, width, height, fill: 'url(#checks)' });
}

export function pictureOf(content: string): string {
  return element('svg', { xmlns: 'http://www.w3.org/2000/svg', width: WIDTH, height: HEIGHT }, content);
}

export function dataUrl(type: string, bytes: Uint8Array): string {
  return `data:${type};base64,${btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))}`;
}
