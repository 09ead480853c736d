import type { ComponentChildren, JSX } from 'preact';
import { objectKey } from '../../src/render/overlay/palette';
import type { Diagnostic, Severity, Trace } from '../../src/trace/trace';
import { counted } from '../../src/trace/number-words';
import { Icon } from '../controls/Icon';
import { LineLink } from '../controls/LineLink';
import { Message } from '../controls/Message';
import { send } from '../host';
import { forgetGestures } from '../picture/touching';
import { update, type PanelState } from '../state/store';

/** The one thing to know about the picture. It floats over it, so that the view does not move when it comes and goes. */
export function Banner({ state, trace }: { readonly state: PanelState; readonly trace: Trace }): JSX.Element | null {
  const { obstacle, bitmap, choices } = state;
  if (obstacle?.type === 'invalid')
    return <Problem severity="warning" title="Stale picture." diagnostic={obstacle.diagnostics[0]} />;
  if (obstacle?.type === 'fault') {
    return (
      <Strip severity="error" icon="error">
        <b>Stale picture.</b> {obstacle.message} <ShowLog />
      </Strip>
    );
  }
  if (bitmap !== undefined) {
    return (
      <Strip severity="info" icon="file-media">
        Offscreen bitmap <code>{objectKey(trace, bitmap)}</code>.{' '}
        <button type="button" class="link" onClick={() => update({ bitmap: undefined, camera: undefined })}>
          Back to the canvas
        </button>
      </Strip>
    );
  }
  if (trace.status === 'threw' || trace.status === 'stopped' || trace.status === 'invalid') {
    const title = trace.status === 'invalid' ? 'Cannot run.' : 'Stopped early.';
    return (
      <Problem
        severity="error"
        title={title}
        diagnostic={trace.diagnostics.findLast(({ severity }) => severity === 'error') ?? trace.diagnostics.at(-1)}
      />
    );
  }
  const gestures = choices.touches.filter(({ action }) => action === 'down').length;
  if (gestures === 0 && !state.isTouching) return null;
  return (
    <Strip severity="info" icon="target">
      {gestures === 0 ? 'Tap or drag the picture to touch the view.' : `Replaying ${counted(gestures, 'gesture')}.`}{' '}
      {gestures > 0 && (
        <button type="button" class="link" onClick={forgetGestures}>
          Clear
        </button>
      )}
    </Strip>
  );
}

export function ShowLog(): JSX.Element {
  return (
    <button type="button" class="link" onClick={() => send({ type: 'showLog' })}>
      Show the log
    </button>
  );
}

function Problem({
  severity,
  title,
  diagnostic,
}: {
  readonly severity: Severity;
  readonly title: string;
  readonly diagnostic?: Diagnostic;
}): JSX.Element {
  return (
    <Strip severity={severity} icon={severity} location={diagnostic?.location}>
      <b>{title}</b> {diagnostic && <Message text={diagnostic.message} />}
    </Strip>
  );
}

interface StripProps {
  readonly severity: Severity;
  readonly icon: string;
  readonly location?: Diagnostic['location'];
  readonly children: ComponentChildren;
}

function Strip({ severity, icon, location, children }: StripProps): JSX.Element {
  return (
    <div class={`banner floating ${severity}`} role="status">
      <Icon name={icon} />
      <span class="banner-text">{children}</span>
      {location && <LineLink location={location} />}
    </div>
  );
}
