import { NO_CHOICES, type Show, type ToPanel } from '../../src/panel/protocol';
import { unpacked } from '../../src/panel/trace-deltas';
import { sharedFrame } from '../../src/render/overlay/variant-grid';
import { decodeTrace } from '../../src/trace/codec';
import { stepForLine } from '../../src/trace/step-lookup';
import type { Trace } from '../../src/trace/trace';
import { forgetPaced, isAwaitingRun, runAnswered, send } from '../host';
import { takeRestoredPicture } from './persistence';
import { announceStep, selectStep } from './stepping';
import { current, currentTrace, FRESH_PICTURE, update, type PictureState, type Shown } from './store';

type Message<Type> = Extract<ToPanel, { type: Type }>;

let lastShow: Show | undefined;

export function receive(message: ToPanel): void {
  switch (message.type) {
    case 'show':
      lastShow = unpacked(message, lastShow);
      return lastShow ? show(lastShow) : send({ type: 'ready' });
    case 'running':
      leaveUnless(message.file);
      return update({ isRunning: true });
    case 'invalid':
    case 'empty':
    case 'fault':
      if (message.type !== 'fault') leaveUnless(message.type === 'invalid' ? message.file : undefined);
      runAnswered();
      return update({ obstacle: message, isRunning: false, playing: undefined });
    case 'cursor':
      return followCursor(message);
    case 'showStep':
      return update({ step: stepWithin(currentTrace(), message.step), followsCursor: true, playing: undefined });
    case 'pinned':
      return update({ pinned: message.pinned });
    case 'visible':
      return update({ visible: message.visible, playing: undefined });
    case 'notice':
      return update({ notice: { text: message.text } });
    case 'ping':
      return send({ type: 'pong' });
  }
}

/** A picture of one file is never left standing for another. */
function leaveUnless(file: string | undefined): void {
  const { shown } = current();
  if (!shown || shown.subject.file === file) return;
  forgetPaced();
  update({ ...FRESH_PICTURE, shown: undefined, obstacle: undefined, choices: NO_CHOICES });
}

function show({ run, subject, choices, traces }: Show): void {
  const earlier = current().shown;
  const shown: Shown = { run, subject, traces: traces.map((bytes) => decodeTrace(bytes)) };
  const isSameTarget = earlier?.subject.file === subject.file && earlier.subject.target === subject.target;
  if (isSameTarget) runAnswered();
  else forgetPaced();

  const picture = isSameTarget ? carriedOver(earlier, shown) : { ...FRESH_PICTURE, ...takeRestoredPicture(subject) };
  update({
    ...picture,
    step: stepWithin(shown.traces[picture.variant], picture.step),
    frame: picture.frame ?? sharedFrame(shown.traces, picture.display),
    shown,
    cutShort: undefined,
    // The controls are ahead of the host while a newer choice is on its way.
    choices: isAwaitingRun() ? current().choices : choices,
    obstacle: undefined,
    isRunning: false,
  });
  afterNextFrame(() => announceStep(false));
}

/** A step past the end stands for the finished picture. */
function stepWithin(trace: Trace | undefined, step: number | undefined): number | undefined {
  return trace && step !== undefined && step >= trace.steps.length ? undefined : step;
}

/** Whatever the host does in answer would otherwise be drawn ahead of the picture. */
function afterNextFrame(action: () => void): void {
  if (current().visible) requestAnimationFrame(() => setTimeout(action));
  else action();
}

function carriedOver(earlier: Shown, next: Shown): PictureState {
  const state = current();
  const variant = Math.min(state.variant, next.traces.length - 1);
  const [before, after] = [earlier.traces[state.variant], next.traces[variant]];
  const refits = state.refitsAtNextRun || earlier.traces.length !== next.traces.length;
  const hasSameSteps = before.steps.length === after.steps.length;
  return {
    ...state,
    ...(refits && { frame: undefined, camera: undefined, refitsAtNextRun: isAwaitingRun() }),
    variant,
    step: state.followsCursor ? undefined : state.step,
    switchedOff: hasSameSteps ? state.switchedOff : FRESH_PICTURE.switchedOff,
    bitmap: before.objects.length === after.objects.length ? state.bitmap : undefined,
  };
}

function followCursor({ file, line }: Message<'cursor'>): void {
  const trace = currentTrace();
  // The lines of a stale picture are no longer those of the text.
  if (!trace || current().obstacle) return;
  selectStep(stepForLine(trace, file, line, current().step ?? trace.steps.length - 1), 'cursor');
}
