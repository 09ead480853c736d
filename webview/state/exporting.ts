import { loadingOnDemand } from '../../src/render/on-demand';
import { exportPixels, exportSvg } from '../../src/render/overlay/export';
import type { ExportOptions } from '../../src/render/overlay/sheet';
import { encodePngWithSkia } from '../../src/render/rasterize';
import type { Trace } from '../../src/trace/trace';
import { fileName } from '../controls/wording';
import { reportFault, send } from '../host';
import { bitmapOnShow } from '../picture/bitmap-trace';
import { current, update } from './store';

export async function exportPicture(format: 'png' | 'svg'): Promise<void> {
  const state = current();
  if (!state.shown) return update({ notice: { text: 'There is no picture to export.' } });
  const { step, variant, switchedOff, display } = state;
  const bitmap = bitmapOnShow(state);
  const traces = bitmap ? [bitmap] : state.shown.traces;
  const options = bitmap ? {} : { step, variant, switchedOff, display };
  const { target } = traces[0];
  const title = target.kind === 'snippet' ? fileName(state.shown.subject.file).replace(/\.\w+$/, '') : target.name;
  const name = title.replace(/[^\p{L}\p{N}_.-]+/gu, '-');
  try {
    const bytes = await loadingOnDemand(() => encode(format, traces, options));
    send({ type: 'export', fileName: `${name}${step === undefined ? '' : `-step-${step + 1}`}.${format}`, bytes });
  } catch (error) {
    update({ notice: { text: 'DrawLens could not export this picture. Its log has the details.' } });
    reportFault(error, false);
  }
}

function encode(format: 'png' | 'svg', traces: readonly Trace[], options: ExportOptions): Uint8Array {
  if (format === 'png') return encodePngWithSkia(exportPixels(traces, options));
  return new TextEncoder().encode(exportSvg(traces, options));
}
