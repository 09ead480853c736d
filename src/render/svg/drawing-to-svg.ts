import type { BeginLayerCommand, Clip, DrawCommand, Drawing, PaintData, ShapeCommand } from '../../trace/drawing';
import type { Bounds } from '../../trace/geometry';
import { deviceBounds, isUnbounded } from '../bounds';
import { grown } from '../overlay/boxes';
import { Renderer, withRenderer, type ReplayOptions } from '../renderer';
import { boundsOfCoordinates, mapBounds, roundOut } from '../transform';
import { CommandWriter } from './command-writer';
import { Definitions } from './definitions';
import { canBlend, canFilter } from './expressible';
import { boxAttributes, colorPrimitive, filterUrl } from './filters';
import { LayerContent, type Source } from './layer-content';
import { element, svgOpacity } from './markup';

export interface SvgOptions extends Omit<ReplayOptions, 'from'> {
  /** Starts every id, so that two fragments can share a document. */
  readonly idPrefix?: string;
  /** Hears of each command before it is written or drawn. */
  readonly watch?: (command: DrawCommand) => void;
}

interface Layer {
  readonly begin: BeginLayerCommand;
  readonly items: Item[];
}

type Item = ShapeCommand | Layer;

/** How far beyond the canvas an unclipped export reaches, in canvas sizes. */
const MAX_OVERHANG = 4;

/** The <defs> and elements of a drawing, in the canvas's pixels, for the caller to put in an <svg>. It needs Skia. */
export function drawingToSvg(drawing: Drawing, options: SvgOptions = {}): string {
  const { count = Infinity, hidden, unclipped, idPrefix = 'd', watch } = options;
  const commands = drawing.commands.filter(
    (command, index) => index < count && !(command.kind === 'draw' && hidden?.has(index)),
  );
  const edges: Bounds = [0, 0, drawing.width, drawing.height];
  const definitions = new Definitions(idPrefix);
  const area = unclipped ? areaOf(commands, edges) : edges;
  const body = withRenderer(
    (renderer) => new LayerWriter(drawing, area, definitions, renderer, watch).write(nested(commands)),
    new Renderer(watch),
  );
  const clipPath = unclipped ? undefined : definitions.url('clipPath', {}, element('rect', boxAttributes(edges)));
  return definitions.markup() + element('g', { 'clip-path': clipPath }, body);
}

class LayerWriter {
  private readonly commands: CommandWriter;

  constructor(
    drawing: Drawing,
    private readonly area: Bounds,
    private readonly definitions: Definitions,
    renderer: Renderer,
    private readonly watch?: SvgOptions['watch'],
  ) {
    this.commands = new CommandWriter(drawing, area, definitions, renderer, (inner, innerArea) =>
      new LayerWriter(inner, innerArea, definitions, renderer).write(nested(inner.commands)),
    );
  }

  /** A blend that SVG lacks depends on all that lies beneath it in its layer, so all of that becomes one image. */
  write(items: readonly Item[], outerClip?: Clip): string {
    const content = new LayerContent(this.area, this.definitions);
    const rasterCount = items.findLastIndex((item) => !canComposite(item)) + 1;
    if (rasterCount > 0) {
      const markup = this.commands.raster(items.slice(0, rasterCount).flatMap(flattened), this.area);
      content.add({ markup, coverage: () => markup }, 'SRC_OVER');
    }
    for (const item of items.slice(rasterCount)) {
      this.watch?.('begin' in item ? item.begin : item);
      const source = 'begin' in item ? this.layer(item, outerClip) : this.commands.source(item, outerClip);
      content.add(source, paintOf(item)?.blendMode ?? 'SRC_OVER');
    }
    return content.markup();
  }

  private layer({ begin: { bounds, paint, state }, items }: Layer, outerClip: Clip | undefined): Source {
    const opacity = paint && svgOpacity(paint.color);
    const filter = filterUrl(colorPrimitive(paint?.colorFilter), this.area, this.definitions);
    const group = element('g', { opacity, filter }, this.write(items, state.clip));
    const extent = roundOut((bounds && mapBounds(state.matrix, bounds)) ?? this.area);
    return {
      markup: this.commands.clipped(group, state.clip, outerClip),
      coverage: () => this.commands.clipped(element('rect', boxAttributes(extent)), state.clip, outerClip),
    };
  }
}

function paintOf(item: Item): PaintData | undefined {
  return 'begin' in item ? item.begin.paint : item.paint;
}

function canComposite(item: Item): boolean {
  const paint = paintOf(item);
  return !paint || (canBlend(paint.blendMode) && (!('begin' in item) || canFilter(paint.colorFilter)));
}

function nested(commands: readonly DrawCommand[]): Item[] {
  const open: Item[][] = [[]];
  for (const command of commands) {
    const items = open[open.length - 1];
    if (command.kind === 'draw') {
      items.push(command);
    } else if (command.kind === 'beginLayer') {
      const layer: Layer = { begin: command, items: [] };
      items.push(layer);
      open.push(layer.items);
    } else if (open.length > 1) {
      open.pop();
    }
  }
  return open[0];
}

function flattened(item: Item): DrawCommand[] {
  if (!('begin' in item)) return [item];
  return [item.begin, ...item.items.flatMap(flattened), { kind: 'endLayer', state: item.begin.state }];
}

function areaOf(commands: readonly DrawCommand[], edges: Bounds): Bounds {
  const inked = commands.flatMap((command) => {
    const bounds = command.kind === 'draw' && !isUnbounded(command.shape) ? deviceBounds(command) : undefined;
    return bounds?.every(Number.isFinite) ? bounds : [];
  });
  const [left, top, right, bottom] = boundsOfCoordinates([...edges, ...inked]);
  const most = grown(edges, MAX_OVERHANG * Math.max(edges[2], edges[3]));
  return roundOut([
    Math.max(left, most[0]),
    Math.max(top, most[1]),
    Math.min(right, most[2]),
    Math.min(bottom, most[3]),
  ]);
}
