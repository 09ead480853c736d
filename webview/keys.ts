import { fit, zoomBy, ZOOM_STEP } from './state/framing';
import { moveStep, runCommand, selectStep } from './state/stepping';

const PAGE = 10;

const KEYS = new Map<string, () => void>([
  ['ArrowLeft', () => runCommand('back')],
  ['ArrowRight', () => runCommand('next')],
  ['PageUp', () => moveStep(-PAGE)],
  ['PageDown', () => moveStep(PAGE)],
  ['Home', () => runCommand('first')],
  ['End', () => runCommand('last')],
  [' ', () => runCommand('play')],
  ['Escape', () => selectStep(undefined)],
  ['+', () => zoomBy(ZOOM_STEP)],
  ['=', () => zoomBy(ZOOM_STEP)],
  ['-', () => zoomBy(1 / ZOOM_STEP)],
  ['f', fit],
]);

/** The keys that work wherever the focus is, unless the control that has it needs them. */
export function onKeyDown(event: KeyboardEvent): void {
  if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey || isForControl(event)) return;
  const action = KEYS.get(event.key);
  if (!action) return;
  event.preventDefault();
  action();
}

function isForControl({ target, key }: KeyboardEvent): boolean {
  if (!(target instanceof Element)) return false;
  if (document.querySelector(':popover-open')) return true;
  if (target.matches('input[type=range]')) return /^(Arrow|Page|Home|End)/.test(key);
  if (target.matches('button, summary, input[type=checkbox], input[type=color]')) return key === ' ';
  return target.matches('input, select, .scrolls');
}
