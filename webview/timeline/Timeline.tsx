import type { JSX } from 'preact';
import { countText } from '../../src/trace/number-words';
import type { Trace } from '../../src/trace/trace';
import { IconButton } from '../controls/Icon';
import { LineLink } from '../controls/LineLink';
import { Slider } from '../controls/Slider';
import { runCommand, selectStep } from '../state/stepping';
import type { PanelState } from '../state/store';
import { StepText } from '../steps/StepText';

const BUTTONS = [
  { command: 'first', icon: 'debug-reverse-continue', label: 'First step', hint: 'Home' },
  { command: 'back', icon: 'chevron-left', label: 'Previous step', hint: '←' },
  { command: 'play', icon: 'play', label: 'Play', hint: 'Space' },
  { command: 'next', icon: 'chevron-right', label: 'Next step', hint: '→' },
  { command: 'last', icon: 'debug-continue', label: 'Last step', hint: 'End' },
] as const;
const PAUSE = { icon: 'debug-pause', label: 'Pause' };

export function Timeline({ state, trace }: { readonly state: PanelState; readonly trace: Trace }): JSX.Element {
  const { step, playing } = state;
  const count = trace.steps.length;
  const disabled = count === 0;
  const number = step === undefined ? count : step + 1;
  const position = `${countText(number)} of ${countText(count)}`;
  return (
    <div class="timeline">
      <div class="bar">
        <div class="transport" role="group" aria-label="Stepping">
          {BUTTONS.map((button) => (
            <IconButton
              key={button.command}
              {...button}
              {...(button.command === 'play' && playing === 'steps' && PAUSE)}
              disabled={disabled}
              onClick={() => runCommand(button.command)}
            />
          ))}
        </div>
        <Slider
          label="Step"
          min={Math.min(1, count)}
          max={count}
          value={number}
          valueText={position}
          disabled={disabled}
          onChange={(value) => selectStep(value - 1)}
        />
        <span class="position">
          <span class="roomy">Step </span>
          {position}
        </span>
      </div>
      <div class="bar step-caption" aria-live={playing ? 'off' : 'polite'}>
        <Caption trace={trace} step={step} />
      </div>
    </div>
  );
}

function Caption({ trace, step }: { readonly trace: Trace; readonly step?: number }): JSX.Element {
  const count = trace.steps.length;
  if (count === 0) return <span class="muted clipped">This run made no graphics calls.</span>;
  const hasFinished = trace.status === 'complete' || trace.status === 'partial';
  if (step === undefined)
    return (
      <span class="muted clipped">
        {hasFinished ? 'The finished picture' : 'The picture so far'}. Step back, or click a shape, to see why.
      </span>
    );
  const chosen = trace.steps[step];
  return (
    <>
      {chosen ? <StepText trace={trace} step={chosen} /> : <span class="muted clipped">Before the first step.</span>}
      {chosen && <LineLink location={chosen.location} />}
      <IconButton icon="close" label="Show the finished picture" hint="Esc" onClick={() => selectStep(undefined)} />
    </>
  );
}
