import type { ComponentChildren, JSX } from 'preact';
import { stepOfCommand } from '../../src/render/overlay/canvas-steps';
import { objectKey } from '../../src/render/overlay/palette';
import type { Diagnostic, Severity, Trace } from '../../src/trace/trace';
import { counted, countText } from '../../src/trace/number-words';
import { Icon } from '../controls/Icon';
import { LineLink } from '../controls/LineLink';
import { Message } from '../controls/Message';
import { send } from '../host';
import { PAINT_LIMIT_MS } from '../painting/worker-jobs';
import { forgetGestures } from '../picture/touching';
import { update, type PanelState } from '../state/store';

/** The one thing to know about the picture. It floats over it, so that the view does not move when it comes and goes. */
export function Banner({ state, trace }: { readonly state: PanelState; readonly trace: Trace }): JSX.Element | null {
  const { obstacle, bitmap, choices, cutShort } = state;
  if (obstacle?.type === 'invalid')
    return <Problem severity="warning" title="Stale picture." diagnostic={obstacle.diagnostics[0]} />;
  if (obstacle?.type === 'fault') {
    return (
      <Strip severity="error" icon="error">
        <b>Stale picture.</b> {obstacle.message} <ShowLog />
      </Strip>
    );
  }
  if (cutShort && bitmap === undefined) return <CutShort {...cutShort} />;
  if (bitmap !== undefined) {
    return (
      <Strip severity="info" icon="file-media">
        Offscreen bitmap <code>{objectKey(trace, bitmap)}</code>
        {cutShort && ', which Skia could not finish'}.{' '}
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
      >
        <StepsLeftOut trace={trace} isRunning={state.isRunning} />
      </Problem>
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

function StepsLeftOut({
  trace,
  isRunning,
}: {
  readonly trace: Trace;
  readonly isRunning: boolean;
}): JSX.Element | null {
  const { steps, stepsLeftOut } = trace;
  if (!stepsLeftOut) return null;
  return (
    <>
      {' '}
      These are the first {countText(steps.length)} of its {countText(steps.length + stepsLeftOut)} steps.{' '}
      <button type="button" class="link" disabled={isRunning} onClick={() => send({ type: 'showAllSteps' })}>
        Load all
      </button>
    </>
  );
}

function CutShort({ trace, cut }: NonNullable<PanelState['cutShort']>): JSX.Element {
  const index = stepOfCommand(trace, cut.command);
  const step = index === undefined ? undefined : trace.steps[index];
  const call = step ? <code>{step.member}</code> : 'a draw call';
  return (
    <Strip severity="error" icon="error" location={step?.location}>
      <b>Unfinished picture.</b>{' '}
      {cut.isFault ? (
        <>
          DrawLens failed to paint {call}. <ShowLog />
        </>
      ) : (
        <>
          Painting had taken {PAINT_LIMIT_MS / 1000} s at {call}, so that and the rest are left out. Use fewer or
          simpler shapes.
        </>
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
  children,
}: {
  readonly severity: Severity;
  readonly title: string;
  readonly diagnostic?: Diagnostic;
  readonly children?: ComponentChildren;
}): JSX.Element {
  return (
    <Strip severity={severity} icon={severity} location={diagnostic?.location}>
      <b>{title}</b> {diagnostic && <Message text={diagnostic.message} />}
      {children}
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
