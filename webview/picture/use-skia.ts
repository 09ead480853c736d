import { useEffect, useState } from 'preact/hooks';
import { skia } from '../../src/render/skia';
import type { Drawing } from '../../src/trace/drawing';
import { reportFault } from '../host';
import { update } from '../state/store';

/** Whether Skia is ready. The first use loads it, and if that fails, each new drawing tries again. */
export function useSkia(drawing: Drawing): boolean {
  const [isLoaded, setLoaded] = useState(skia.isLoaded);
  useEffect(() => {
    skia.load().then(
      () => setLoaded(true),
      (error: unknown) => {
        update({ obstacle: { type: 'fault', message: 'Skia could not be loaded, so the drawing is missing.' } });
        reportFault(error);
      },
    );
  }, [isLoaded || drawing]);
  return isLoaded;
}
