import { FRAME_MILLIS, type Looper } from '../../library/android/framework/time/looper';

/** A composition that changes its own state would go on for ever. */
const MOST_FRAMES_AT_ONE_TIME = 6;
/** What changes in every frame is composed only this often on the way to the frame that is shown. */
const PACE_OF_BUSY_STATE_MILLIS = 200;
const FRAMES_BEFORE_BUSY = 4;

/** Decides which requests for another frame are worth their cost. */
export class FramePacer {
  hasRunFrames = false;
  private latest = { time: 0, changes: 0, countAtTime: 0 };
  /** How many requests have come close after each other, and when the last did. */
  private streak = { count: 0, time: 0 };

  constructor(
    private readonly looper: Looper,
    /** How many changes of state there have been. */
    private readonly changes: { readonly count: number },
    private readonly runFrame: () => void,
  ) {}

  request(): void {
    const { time, changes, countAtTime } = this.latest;
    const { now } = this.looper;
    const { count } = this.changes;
    if (now === time && (count === changes || countAtTime >= MOST_FRAMES_AT_ONE_TIME)) return;
    if (this.isBusy() && now < time + PACE_OF_BUSY_STATE_MILLIS) return this.requestLater();
    this.latest = { time: now, changes: count, countAtTime: now === time ? countAtTime + 1 : 0 };
    this.hasRunFrames = true;
    this.runFrame();
  }

  /** A touch needs the layout as it stands, so it always gets its frame. */
  endStreak(): void {
    this.streak = { count: 0, time: this.looper.now };
  }

  private isBusy(): boolean {
    const { now } = this.looper;
    const { count, time } = this.streak;
    if (now > time) this.streak = { count: now - time <= FRAME_MILLIS ? count + 1 : 0, time: now };
    return this.streak.count >= FRAMES_BEFORE_BUSY;
  }

  /** The change may be the last of its streak. */
  private requestLater(): void {
    const { time } = this.streak;
    this.looper.post({ action: () => this.streak.time === time && this.request() }, FRAME_MILLIS + 1);
  }
}
