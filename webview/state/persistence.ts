import type { Subject } from '../../src/panel/protocol';
import type { SavedState } from '../../src/panel/saved-state';
import { loadState, saveState } from '../host';
import { current, subscribe, update, type PictureState } from './store';

const SAVE_DELAY_MS = 150;

let restored: SavedState | undefined;

/** Brings back what was saved before a reload, and saves from then on. */
export function keepStateSaved(): void {
  restored = loadState();
  update({ tab: restored.tab, pinned: restored.pinned });
  let timer: number | undefined;
  let last = current();
  subscribe(() => {
    const { pinned, choices, shown, tab } = current();
    const isLasting = pinned !== last.pinned || choices !== last.choices || shown !== last.shown || tab !== last.tab;
    last = current();
    if (isLasting) return save();
    // The step and the view change at every frame of a drag.
    timer ??= window.setTimeout(() => {
      timer = undefined;
      save();
    }, SAVE_DELAY_MS);
  });
}

/** The step and the view from before the reload, once, if they were of this target. */
export function takeRestoredPicture({ file, target }: Subject): Partial<PictureState> {
  const saved = restored;
  restored = undefined;
  return saved?.file === file && saved.target === target ? { step: saved.step, camera: saved.camera } : {};
}

function save(): void {
  const { shown, pinned, choices, step, camera, tab } = current();
  // Until a first picture has come, the saved one is still the one to come back to.
  const picture = restored ?? { file: shown?.subject.file, target: shown?.subject.target, choices, step, camera };
  saveState({ ...picture, version: 1, pinned, tab });
}
