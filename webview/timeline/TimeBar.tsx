import type { JSX } from 'preact';
import { IconButton } from '../controls/Icon';
import { Slider } from '../controls/Slider';
import { update, type PanelState } from '../state/store';
import { currentTime, setTime } from './time';

export function TimeBar({ state, duration }: { readonly state: PanelState; readonly duration: number }): JSX.Element {
  const isPlaying = state.playing === 'time';
  const time = currentTime(state);
  const seconds = `${(time / 1000).toFixed(2)} s`;
  const scrub = (value: number): void => {
    update({ playing: undefined });
    setTime(value);
  };
  return (
    <div class="bar">
      <div class="transport">
        <span class="bar-name">Time</span>
        <IconButton
          icon={isPlaying ? 'debug-pause' : 'play-circle'}
          label={isPlaying ? 'Pause the animation' : 'Play the animation'}
          onClick={() => update({ playing: isPlaying ? undefined : 'time', step: undefined })}
        />
      </div>
      <Slider label="Time" min={0} max={Math.max(duration, time)} value={time} valueText={seconds} onChange={scrub} />
      <span class="position">{seconds}</span>
    </div>
  );
}
