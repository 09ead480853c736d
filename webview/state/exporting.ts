import { fileName } from '../controls/file-name';
import { reportFault, send } from '../host';
import { EXPORT_LIMIT_MS, exportInWorker } from '../painting/worker-jobs';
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
    const bytes = await exportInWorker(format, traces, options);
    if (!bytes) return update({ notice: { text: `The export was given up after ${EXPORT_LIMIT_MS / 1000} s.` } });
    send({ type: 'export', fileName: `${name}${step === undefined ? '' : `-step-${step + 1}`}.${format}`, bytes });
  } catch (error) {
    update({ notice: { text: 'DrawLens could not export this picture. Its log has the details.' } });
    reportFault(error);
  }
}
