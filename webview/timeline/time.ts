import { chosenValue, setInput } from '../state/choosing';
import type { PanelState } from '../state/store';

/** In milliseconds on the virtual clock. It runs ahead of the picture while a run is on its way. */
export function currentTime({ choices, shown, variant }: PanelState): number {
  const ofRun = shown?.traces[variant].inputs.find(({ name }) => name === 'time')?.value;
  return parseFloat(chosenValue(choices, 'time') ?? ofRun ?? '0') || 0;
}

export function setTime(milliseconds: number): void {
  setInput('time', String(Math.round(milliseconds)));
}
