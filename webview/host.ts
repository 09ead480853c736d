import type { FromPanel } from '../src/panel/protocol';
import { readSavedState, type SavedState } from '../src/panel/saved-state';

interface VsCodeApi {
  postMessage(message: FromPanel): void;
  getState(): unknown;
  setState(state: SavedState): void;
}

declare function acquireVsCodeApi(): VsCodeApi;

const api = acquireVsCodeApi();
/** A run that never answers, as when its worker dies, must not silence the controls. */
const LONGEST_WAIT_MS = 3000;

let answerTimer: number | undefined;
let heldBack: FromPanel | undefined;

export function send(message: FromPanel): void {
  api.postMessage(message);
}

/** For messages that start a run. While one is unanswered only the newest waits, so a drag cannot starve the picture. */
export function sendPaced(message: FromPanel): void {
  if (answerTimer !== undefined) {
    heldBack = message;
    return;
  }
  answerTimer = window.setTimeout(runAnswered, LONGEST_WAIT_MS);
  send(message);
}

export function runAnswered(): void {
  const next = heldBack;
  forgetPaced();
  if (next) sendPaced(next);
}

export function forgetPaced(): void {
  clearTimeout(answerTimer);
  answerTimer = heldBack = undefined;
}

export function isAwaitingRun(): boolean {
  return answerTimer !== undefined;
}

export function loadState(): SavedState {
  return readSavedState(api.getState());
}

export function saveState(state: SavedState): void {
  // Each one is a message to the editor's window, and most runs change nothing of it.
  if (JSON.stringify(state) !== JSON.stringify(api.getState())) api.setState(state);
}

export function reportFault(error: unknown): void {
  send({ type: 'fault', details: error instanceof Error ? (error.stack ?? error.message) : String(error) });
}
