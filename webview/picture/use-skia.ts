import { useEffect, useState } from 'preact/hooks';
import { skia } from '../../src/render/skia';
import { reportFault } from '../host';
import { update } from '../state/store';

/** Whether Skia is ready. The first use loads it. */
export function useSkia(): boolean {
  const [isLoaded, setLoaded] = useState(skia.isLoaded);
  useEffect(() => {
    skia.load().then(
      () => setLoaded(true),
      (error: unknown) => {
        update({ obstacle: { type: 'fault', message: 'Skia could not be loaded, so the drawing is missing.' } });
        reportFault(error, false);
      },
    );
  }, []);
  return isLoaded;
}
