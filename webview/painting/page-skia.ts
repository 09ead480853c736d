/**
 * Skia on the page's own thread, where a picture needs no round trip. Nothing can break off a call there, and in a
 * browser the editor shares that thread, so whatever may take long is left to the worker.
 */
import { isHeavy } from '../../src/render/command-weight';
import { Renderer } from '../../src/render/renderer';
import type { Drawing } from '../../src/trace/drawing';
import { reportFault } from '../host';

const LONGEST_TURN_MS = 250;

class TooHeavy extends Error {}

const heavyDrawings = new WeakSet<Drawing>();
let deadline = 0;
/** Skia's heap cannot be trusted after a trap, so from then on the worker does everything. */
let hasTrapped = false;

/** To be used only within `tryOnPage`. */
export function pageRenderer(): Renderer {
  return new Renderer((command) => {
    if (isHeavy(command) || performance.now() > deadline) throw new TooHeavy();
  });
}

/** Undefined if the drawing is one for the worker. `work` may then have been left half done. */
export function tryOnPage<T>(drawing: Drawing, work: () => T): T | undefined {
  if (heavyDrawings.has(drawing)) return undefined;
  deadline = performance.now() + LONGEST_TURN_MS;
  try {
    return unlessTrapped(work);
  } catch (error) {
    if (!(error instanceof TooHeavy)) throw error;
    heavyDrawings.add(drawing);
    return undefined;
  }
}

/** For calls of Skia that draw nothing. */
export function unlessTrapped<T>(work: () => T): T | undefined {
  try {
    return hasTrapped ? undefined : work();
  } catch (error) {
    if (!(error instanceof WebAssembly.RuntimeError)) throw error;
    hasTrapped = true;
    reportFault(error);
    return undefined;
  }
}
