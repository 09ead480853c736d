import type { StateKey } from '../interpreter/run';

/** 2024-06-15 10:09:30 UTC, when a drawn clock shows all three hands apart. */
const START_OF_RUN = Date.UTC(2024, 5, 15, 10, 9, 30);

/** No picture is taken later than this unless the user asks for it. */
export const LATEST_DEFAULT_MILLIS = 10_000;

/** Virtual time. It moves only when the preview moves it, so the picture holds still while one types. */
export class Clock {
  /** Milliseconds since the run began. */
  elapsed = 0;

  get epochMillis(): number {
    return START_OF_RUN + this.elapsed;
  }
}

export const CLOCK: StateKey<Clock> = { create: () => new Clock() };
