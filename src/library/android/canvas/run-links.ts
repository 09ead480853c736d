/** What ties the engine, which knows no interpreter, to the run that calls it. */
import type { Bitmap } from '../../../graphics/bitmap/bitmap';
import type { CanvasOptions } from '../../../graphics/canvas/canvas-stack';
import { Color } from '../../../graphics/color/color';
import type { Paint } from '../../../graphics/paint/paint';
import type { Remark } from '../../../graphics/remark';
import { layoutText, type TextLayout } from '../../../graphics/text/text-layout';
import type { Run } from '../../../interpreter/run';
import { densityDpiOf } from '../../../project/resources/qualifiers';
import { DEVICE } from '../../device';

export function canvasOptions(run: Run): CanvasOptions {
  return { apiLevel: apiLevelOf(run), report: (remark) => report(remark, run), tick: () => run.tick() };
}

export function apiLevelOf(run: Run): number {
  return run.state(DEVICE).apiLevel;
}

export function report({ code, message, severity }: Remark, run: Run): void {
  run.note(code, message, severity);
}

export function reportApproximation(message: string, run: Run): void {
  report({ code: 'approximated', severity: 'info', message }, run);
}

/** For colour longs that are about to be drawn with. */
export function reportWideColors(colors: Iterable<number | bigint>, run: Run): void {
  const spaces = [...colors].flatMap((color) => (typeof color === 'bigint' ? Color.ofLong(color).space : []));
  const wide = spaces.find((space) => space.isWideGamut);
  if (wide) reportApproximation(`Colours in ${wide.name} are drawn as the nearest 8-bit sRGB colours.`, run);
}

/** Lays the text out, and says so if a font had to stand in. */
export function measuredLayout(text: string, paint: Paint, run: Run): TextLayout {
  const layout = layoutText(text, paint);
  for (const remark of layout.remarks) report(remark, run);
  return layout;
}

/** A bitmap that code creates has the density of the screen. */
export function atScreenDensity(bitmap: Bitmap, run: Run): Bitmap {
  bitmap.density = densityDpiOf(run.state(DEVICE));
  if (bitmap.config === 'RGBA_F16' || bitmap.config === 'RGBA_1010102') {
    reportApproximation(`An ${bitmap.config} bitmap is kept in sRGB, with 8 bits to a channel.`, run);
  }
  return bitmap;
}
