/** The panel's picture as a file. Both forms may throw NotLoaded, for Skia or the labels' font. */
import type { Canvas as SkiaCanvas } from 'canvaskit-wasm';
import type { DrawCommand } from '../../trace/drawing';
import type { Trace } from '../../trace/trace';
import { renderPixels, type Pixels } from '../pixels';
import { Renderer, withRenderer } from '../renderer';
import { skia } from '../skia';
import { drawingToSvg } from '../svg/drawing-to-svg';
import { element, escapeXml, svgTransform } from '../svg/markup';
import { screenMatrix } from './camera';
import { hasDrawing } from './extent';
import { drawMarks } from './mark-skia';
import { LABEL_FONTS, marksToSvg } from './mark-svg';
import { LIGHT_THEME } from './palette';
import { layOutSheet, type Cell, type ExportOptions } from './sheet';

/** Hears of each command before it is drawn, and of none when a drawing is done. */
type Watch = (command?: DrawCommand) => void;

/** Opaque pixels, with the variants side by side. */
export function exportPixels(traces: readonly Trace[], options: ExportOptions = {}, watch?: Watch): Pixels {
  const { width, height, pixelRatio, cells, captions } = layOutSheet(traces, options);
  return renderPixels(Math.round(width * pixelRatio), Math.round(height * pixelRatio), (canvas) => {
    canvas.clear(skia.get().parseColorString(LIGHT_THEME.background));
    canvas.scale(pixelRatio, pixelRatio);
    for (const cell of cells) drawCell(canvas, cell, watch);
    drawMarks(canvas, captions);
  });
}

function drawCell(canvas: SkiaCanvas, { trace, left, top, view, replay, beneath, above }: Cell, watch?: Watch): void {
  canvas.save();
  canvas.translate(left, top);
  canvas.clipRect([0, 0, view.width, view.height], skia.get().ClipOp.Intersect, false);
  drawMarks(canvas, beneath);
  // A layer of its own, so that the drawing's blend modes do not act on the paper.
  canvas.saveLayer();
  canvas.concat([...screenMatrix(view)]);
  withRenderer((renderer) => renderer.replay(canvas, trace.drawing, replay), new Renderer(watch));
  watch?.();
  canvas.restore();
  drawMarks(canvas, above);
  canvas.restore();
}

export function exportSvg(traces: readonly Trace[], options: ExportOptions = {}, watch?: Watch): string {
  const { width, height, pixelRatio, cells, captions } = layOutSheet(traces, options);
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    width: Math.round(width * pixelRatio),
    height: Math.round(height * pixelRatio),
    viewBox: `0 0 ${width} ${height}`,
    'font-family': LABEL_FONTS,
  };
  const parts = [
    element('title', {}, escapeXml(traces[0].target.name)),
    element('rect', { width, height, fill: LIGHT_THEME.background }),
    ...cells.map((cell, index) => cellToSvg(cell, index, watch)),
    marksToSvg(captions),
  ];
  return `${element('svg', root, parts.join('\n'))}\n`;
}

function cellToSvg({ trace, left, top, view, replay, beneath, above }: Cell, index: number, watch?: Watch): string {
  const drawing = hasDrawing(trace) ? drawingToSvg(trace.drawing, { ...replay, idPrefix: `v${index}-`, watch }) : '';
  watch?.();
  const placed = element('g', { transform: svgTransform(screenMatrix(view)), style: 'isolation:isolate' }, drawing);
  const content = [marksToSvg(beneath), placed, marksToSvg(above)].join('\n');
  return element('svg', { x: left, y: top, width: view.width, height: view.height }, content);
}
