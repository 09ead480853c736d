import type { Value } from '../../interpreter/values';
import { alphaOverwritten } from './alpha-overwritten';
import type { Check, CheckContext, Seen, Watcher } from './check';
import { discardedTransform } from './discarded-transform';
import { fullSweepArc } from './full-sweep-arc';
import { intersectAsTest } from './intersect-as-test';
import { invertedRect } from './inverted-rect';
import { invisibleDraw } from './invisible-draw';
import { radiansAsDegrees } from './radians-as-degrees';
import { resourceIdAsColor } from './resource-id-as-color';
import { singularMatrix } from './singular-matrix';
import { transparentColor } from './transparent-color';
import { unbalancedSave } from './unbalanced-save';

const CHECKS: readonly Check[] = [
  discardedTransform,
  singularMatrix,
  radiansAsDegrees,
  invertedRect,
  fullSweepArc,
  transparentColor,
  resourceIdAsColor,
  alphaOverwritten,
  unbalancedSave,
  invisibleDraw,
  intersectAsTest,
];

/** Shows each step of a run to every check. `integer-division` needs a run of its own, and is not among them. */
export class Mistakes {
  private readonly watchers: readonly Watcher[];
  private hasMissedSteps = false;

  constructor(private readonly context: CheckContext) {
    this.watchers = CHECKS.map((check) => check(context));
  }

  see(seen: Seen): void {
    this.catchUp();
    for (const watcher of this.watchers) watcher.see(seen);
  }

  missStep(): void {
    this.hasMissedSteps = true;
  }

  handedOver(values: readonly Value[]): void {
    for (const value of values) {
      const host = this.context.run().hostOf(value);
      for (const watcher of this.watchers) watcher.handedOver?.(host);
    }
  }

  printed(text: string): void {
    for (const watcher of this.watchers) watcher.printed?.(text);
  }

  finish(ranToEnd: boolean): void {
    this.catchUp();
    for (const watcher of this.watchers) watcher.finish?.(ranToEnd);
  }

  private catchUp(): void {
    if (!this.hasMissedSteps) return;
    this.hasMissedSteps = false;
    for (const watcher of this.watchers) watcher.forget?.();
  }
}
