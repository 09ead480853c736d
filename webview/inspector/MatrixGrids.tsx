import type { JSX } from 'preact';
import { floatText } from '../../src/jvm/number-text';

/** With `before`, both grids, and the values that differ marked. */
export function MatrixGrids({
  values,
  before,
}: {
  readonly values: readonly number[];
  readonly before?: readonly number[];
}): JSX.Element {
  const differs = before?.some((value, at) => isDifferent(value, values[at]));
  return (
    <div class="matrices">
      {before && differs && <Grid caption="before" values={before} />}
      <Grid caption={differs ? 'after' : undefined} values={values} before={before} />
    </div>
  );
}

interface GridProps {
  readonly caption?: string;
  readonly values: readonly number[];
  readonly before?: readonly number[];
}

function Grid({ caption, values, before = values }: GridProps): JSX.Element {
  return (
    <figure>
      {caption && <figcaption>{caption}</figcaption>}
      <div class="matrix" style={{ '--side': Math.sqrt(values.length) }}>
        {values.map((value, at) =>
          isDifferent(value, before[at]) ? <mark>{floatText(value)}</mark> : <span>{floatText(value)}</span>,
        )}
      </div>
    </figure>
  );
}

function isDifferent(a: number, b: number): boolean {
  return a !== b && !Object.is(a, b);
}
