/** The panel's second thread. It does the work of Skia that may take long, since it can be ended at any moment. */
import { inkAt } from '../../src/render/hit-test';
import { exportPixels, exportSvg } from '../../src/render/overlay/export';
import { encodePngWithSkia } from '../../src/render/rasterize';
import { robotoRegular, skia } from '../../src/render/skia';
import { decodeTrace } from '../../src/trace/codec';
import { provideAssets } from '../painting/assets';
import { Easel } from './easel';
import type { FromWorker, JobInputs, JobName, JobOutputs, PackedDrawing, ToWorker } from './protocol';

let easel: Easel | undefined;

const JOBS: { readonly [Name in JobName]: (input: JobInputs[Name]) => JobOutputs[Name] } = {
  paint: (input) => easelFor(input.drawing).paint(input),
  ink(input) {
    const { drawing, renderer } = easelFor(input.drawing);
    return inkAt(drawing, input.point, input.query, renderer);
  },
  export({ format, traces: encoded, options }) {
    const traces = encoded.map(decodeTrace);
    if (format === 'png') return encodePngWithSkia(exportPixels(traces, options));
    return new TextEncoder().encode(exportSvg(traces, options));
  },
};

function easelFor(drawing: PackedDrawing): Easel {
  if (easel?.id === drawing.id) return easel;
  easel?.dispose();
  return (easel = new Easel(drawing, (command) => send({ type: 'at', command })));
}

function send(message: FromWorker): void {
  postMessage(message);
}

async function perform({ name, input, assets }: ToWorker): Promise<FromWorker> {
  try {
    provideAssets(assets);
    await Promise.all([skia.load(), robotoRegular.load()]);
    send({ type: 'begun' });
    const work = JOBS[name] as (input: ToWorker['input']) => JobOutputs[JobName];
    return { type: 'done', output: work(input) };
  } catch (error) {
    const details = (error instanceof Error && error.stack) || String(error);
    return { type: 'failed', command: easel?.command, details };
  }
}

addEventListener('message', async ({ data }: MessageEvent<ToWorker>) => send(await perform(data)));
