import { useEffect, useState } from 'preact/hooks';
import { objectKey } from '../../src/render/overlay/palette';
import { operandsOf } from '../../src/trace/object-states';
import type { Step, Trace } from '../../src/trace/trace';
import type { Row } from './outline';
import { wholeStepText } from './StepText';

export interface Matches {
  readonly rows: readonly Row[];
  readonly isComplete: boolean;
}

const SLICE_MS = 10;

/** The steps that hold the text and use the object, as flat rows. A long run is searched a slice at a time. */
export function useMatches(trace: Trace, text: string, object: string | undefined): Matches | undefined {
  const [found, setFound] = useState<Matches & { readonly trace: Trace }>();
  const wanted = text.trim().toLowerCase();
  const isFiltered = wanted !== '' || object !== undefined;

  useEffect(() => {
    if (!isFiltered) return setFound(undefined);
    const usesObject = (step: Step): boolean =>
      object === undefined ||
      operandsOf(step).some((operand) => operand.object !== undefined && objectKey(trace, operand.object) === object);
    const holdsText = (step: Step): boolean =>
      wanted === '' || wholeStepText(trace, step).toLowerCase().includes(wanted);
    const rows: Row[] = [];
    let next = 0;
    let timer: number | undefined;
    const search = (): void => {
      for (const deadline = performance.now() + SLICE_MS; next < trace.steps.length; next++) {
        if (next % 256 === 255 && performance.now() > deadline) break;
        if (usesObject(trace.steps[next]) && holdsText(trace.steps[next]))
          rows.push({ depth: 0, step: next, descendants: 0 });
      }
      const isComplete = next === trace.steps.length;
      setFound({ trace, rows, isComplete });
      if (!isComplete) timer = window.setTimeout(search);
    };
    search();
    return () => clearTimeout(timer);
  }, [trace, wanted, object]);

  if (!isFiltered) return undefined;
  return found?.trace === trace ? found : { rows: [], isComplete: false };
}
