import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { countText } from '../../src/trace/number-words';
import type { Location, Severity, Trace } from '../../src/trace/trace';
import { Icon } from '../controls/Icon';
import { LineLink } from '../controls/LineLink';
import { Message } from '../controls/Message';

interface Remark {
  readonly severity: Severity;
  readonly message: string;
  readonly location: Location;
}

const MOST_REMARKS = 200;

/** What the program printed, what looks wrong in it, and what could not be run. */
export function OutputTab({ trace }: { readonly trace: Trace }): JSX.Element {
  const printed = useMemo(() => trace.output.join('\n'), [trace]);
  const { diagnostics } = trace;
  const skipped = trace.skipped
    .filter(
      ({ location }) =>
        !diagnostics.some((each) => each.location.file === location.file && each.location.start === location.start),
    )
    .map(({ location, reason }): Remark => ({ severity: 'info', message: reason, location }));
  return (
    <div class="output scrolls" tabIndex={0}>
      <Remarks heading="Problems" remarks={diagnostics} />
      <section aria-label="Printed">
        <h2>Printed</h2>
        {trace.output.length > 0 ? (
          <pre>{printed}</pre>
        ) : (
          <p class="muted">Nothing. Lines from println and Log appear here.</p>
        )}
      </section>
      <Remarks heading="Not run" remarks={skipped} />
    </div>
  );
}

function Remarks({
  heading,
  remarks,
}: {
  readonly heading: string;
  readonly remarks: readonly Remark[];
}): JSX.Element | null {
  if (remarks.length === 0) return null;
  return (
    <section aria-label={heading}>
      <h2>{heading}</h2>
      <ul>
        {remarks.slice(0, MOST_REMARKS).map(({ severity, message, location }, at) => (
          <li key={at} class={severity}>
            <Icon name={severity} />
            <span>
              <Message text={message} /> <LineLink location={location} />
            </span>
          </li>
        ))}
      </ul>
      {remarks.length > MOST_REMARKS && <p class="muted">and {countText(remarks.length - MOST_REMARKS)} more</p>}
    </section>
  );
}
