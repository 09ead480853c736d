import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { canvasStateAt } from '../../src/render/overlay/canvas-steps';
import type { Moment } from '../../src/render/overlay/scene';
import { operandsOf } from '../../src/trace/object-states';
import type { Trace } from '../../src/trace/trace';

const GLIDE_MS = 320;

/** After a move between two steps that differ in a matrix, the glide from the one to the other, frame by frame. */
export function useGlide(trace: Trace, step: number | undefined): Moment['glide'] {
  const last = useRef<{ trace: Trace; step?: number; from?: number; start: number }>({ trace, step, start: 0 });
  // Frames are counted, since two may have the same timestamp and the second would then not be rendered.
  const [, setFrameCount] = useState(0);
  if (last.current.trace !== trace || last.current.step !== step) {
    const from = last.current.trace === trace ? last.current.step : undefined;
    const glides =
      from !== undefined && step !== undefined && differInAMatrix(trace, from, step) && !prefersStillness();
    last.current = { trace, step, from: glides ? from : undefined, start: performance.now() };
  }

  const { from, start } = last.current;
  const time = (performance.now() - start) / GLIDE_MS;
  const isGliding = from !== undefined && time < 1;
  useLayoutEffect(() => {
    if (!isGliding) return;
    const frame = requestAnimationFrame(() => setFrameCount((count) => count + 1));
    return () => cancelAnimationFrame(frame);
  });
  return isGliding ? { from, share: time * time * (3 - 2 * time) } : undefined;
}

function differInAMatrix(trace: Trace, from: number, to: number): boolean {
  const later = trace.steps[Math.max(from, to)];
  const changesOne =
    later && operandsOf(later).some(({ after }) => after?.kind === 'matrix' || after?.kind === 'matrix4');
  return changesOne || canvasStateAt(trace, from)?.matrix !== canvasStateAt(trace, to)?.matrix;
}

function prefersStillness(): boolean {
  return matchMedia('(prefers-reduced-motion: reduce)').matches || document.body.matches('.vscode-reduce-motion');
}
