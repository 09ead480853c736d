import type { BlendMode } from '../../trace/drawing';
import type { Bounds } from '../../trace/geometry';
import type { Definitions } from './definitions';
import { cssBlendMode } from './expressible';
import { boxAttributes, filterUrl, tintPrimitive } from './filters';
import { element } from './markup';

const BLACK = 0;
const WHITE = 0xffffff;

/** Something to composite. */
export interface Source {
  readonly markup: string;
  /** The same drawn opaque: the area in which the blend mode acts. */
  coverage(): string;
}

/** The markup of one layer as it builds up. A blend mode that erases becomes a mask on all that came before. */
export class LayerContent {
  private parts: string[] = [];
  /** The mask's shapes since the last thing drawn, so that a run of eraser strokes makes one mask. */
  private erased: string[] = [];
  private blendsWithBackdrop = false;

  constructor(
    private readonly area: Bounds,
    private readonly definitions: Definitions,
  ) {}

  add(source: Source, mode: BlendMode): void {
    if (mode === 'DST') return;
    if (mode === 'DST_OUT') return this.erase(source.markup, BLACK);
    if (mode === 'CLEAR' || mode === 'SRC' || mode === 'DST_IN') this.erase(source.coverage(), BLACK);
    if (mode === 'CLEAR') return;
    if (mode === 'DST_IN') return this.erase(source.markup, WHITE);
    this.applyMask();
    const css = cssBlendMode(mode);
    this.blendsWithBackdrop ||= css !== undefined;
    if (mode === 'DST_OVER') this.parts = [source.markup, this.markup()];
    else this.parts.push(css ? element('g', { style: `mix-blend-mode:${css}` }, source.markup) : source.markup);
  }

  markup(): string {
    this.applyMask();
    const content = this.parts.join('\n');
    return this.blendsWithBackdrop ? element('g', { style: 'isolation:isolate' }, content) : content;
  }

  private erase(markup: string, color: number): void {
    if (this.parts.length === 0) return;
    this.erased.push(element('g', { filter: filterUrl(tintPrimitive(color), this.area, this.definitions) }, markup));
  }

  private applyMask(): void {
    if (this.erased.length === 0) return;
    const box = boxAttributes(this.area);
    const shapes = element('rect', { ...box, fill: '#fff' }) + this.erased.join('');
    const mask = this.definitions.url('mask', { maskUnits: 'userSpaceOnUse', ...box }, shapes);
    this.parts = [element('g', { mask }, this.parts.join('\n'))];
    this.erased = [];
  }
}
