import type { LiteralEdit } from '../../src/panel/literal-edit';
import { forgetPaced, send, sendPaced } from '../host';
import { current, update } from './store';

/** One drag or scrub of number literals: tried out as it goes, and written once at its end. */
export class LiteralGesture {
  private readonly run = current().shown?.run ?? 0;
  private edits: readonly LiteralEdit[] = [];

  constructor() {
    update({ followsCursor: false, playing: undefined });
  }

  /** `edits` holds the literals that now differ from the source. */
  try(edits: readonly LiteralEdit[]): void {
    if (JSON.stringify(edits) === JSON.stringify(this.edits)) return;
    this.edits = edits;
    sendPaced({ type: 'editLiterals', run: this.run, phase: 'try', edits });
  }

  commit(): void {
    this.finish(this.edits.length > 0 ? 'commit' : 'cancel');
  }

  cancel(): void {
    this.finish('cancel');
  }

  private finish(phase: 'commit' | 'cancel'): void {
    forgetPaced();
    send({ type: 'editLiterals', run: this.run, phase, edits: phase === 'commit' ? this.edits : [] });
  }
}

/** Rounds to a multiple of `unit`, which is a power of ten, without float noise. */
export function snapped(value: number, unit: number): number {
  return Number(value.toFixed(Math.max(0, Math.round(-Math.log10(unit)))));
}
