import { workerData } from 'node:worker_threads';
import { LIMITS } from '../../jvm/limits';
import { RunAbandoned, type RunWatcher } from '../../preview/request';
import { memoryInUse, memoryWithGarbage } from '../memory';
import { guard } from '../watchdog';
import { newSignals, Signal, type WorkerData } from './protocol';

/** Skia's heap never shrinks, so what one run grew it to would count against every later one. */
const MOST_BYTES_TO_CARRY_OVER = LIMITS.memoryBytes / 2;

/** Keeps this thread's runs within their limits, and in touch with the host if there is one. */
export class ThreadWatcher implements RunWatcher {
  private readonly signals = (workerData as WorkerData | null)?.signals ?? newSignals();
  /** By the clock, a trap in WebAssembly or a full stack. Each may have left Skia's heap half changed. */
  private wasBrokenOff = false;

  readonly alarm = this.signals.subarray(Signal.Alarm, Signal.Alarm + 1);
  readonly memoryInUse = memoryInUse;

  /** Whether further work belongs in a new thread. */
  get isSpent(): boolean {
    return this.wasBrokenOff || memoryWithGarbage() > MOST_BYTES_TO_CARRY_OVER;
  }

  readonly checkpoint = (): void => {
    Atomics.add(this.signals, Signal.Heartbeat, 1);
    if (Atomics.load(this.signals, Signal.Cancel) === 1) throw new RunAbandoned();
  };

  readonly guard = (action: () => void, timeLimitMs: number): void => {
    const { wasBrokenOff } = this;
    const guarded = (): void => {
      this.wasBrokenOff = true;
      // Being broken off by the clock skips even a `catch`.
      try {
        action();
      } catch (error) {
        this.wasBrokenOff = wasBrokenOff || error instanceof WebAssembly.RuntimeError || error instanceof RangeError;
        throw error;
      }
      this.wasBrokenOff = wasBrokenOff;
    };
    Atomics.store(this.signals, Signal.OwnLimit, Math.min(timeLimitMs, 2 ** 31 - 1));
    try {
      guard(guarded, timeLimitMs);
    } finally {
      Atomics.add(this.signals, Signal.Heartbeat, 1);
      Atomics.store(this.signals, Signal.OwnLimit, 0);
    }
  };
}
