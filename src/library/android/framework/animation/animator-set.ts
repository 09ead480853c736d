import type { Value } from '../../../../interpreter/values';
import { JvmException } from '../../../../jvm/exception';
import { Animator } from './animator';

export class AnimatorSet extends Animator {
  /** Each of these three, once set, overrides the children's own. */
  duration = -1;
  interpolator: Value = null;
  target: Value = null;
  /** For each child, the children that must end before it starts. */
  private readonly predecessors = new Map<Animator, Set<Animator>>();
  private readonly together: (readonly [Animator, Animator])[] = [];
  private readonly waiting = new Set<Animator>();
  private readonly unfinished = new Set<Animator>();

  get children(): Animator[] {
    return [...this.predecessors.keys()];
  }

  get totalDuration(): number {
    this.prepare();
    const ends = new Map<Animator, number>();
    for (const child of this.inOrder()) {
      const start = Math.max(0, ...[...this.add(child)].map((earlier) => ends.get(earlier) ?? 0));
      ends.set(child, start + child.totalDuration);
    }
    return this.startDelay + Math.max(0, ...ends.values());
  }

  get isRunning(): boolean {
    return this.isStarted && (this.startDelay === 0 || this.children.some((child) => child.isStarted));
  }

  /** Gives the child's predecessors. */
  add(child: Animator): Set<Animator> {
    let earlier = this.predecessors.get(child);
    if (!earlier) this.predecessors.set(child, (earlier = new Set()));
    return earlier;
  }

  playAfter(earlier: Animator, later: Animator): void {
    this.add(earlier);
    this.add(later).add(earlier);
  }

  playWith(first: Animator, second: Animator): void {
    this.add(first);
    this.add(second);
    this.together.push([first, second]);
  }

  start(): void {
    this.release();
    const total = this.totalDuration;
    this.looper.expectAnimation(this.looper.now, 0, total);
    this.isStarted = true;
    for (const child of this.children) {
      this.waiting.add(child);
      this.unfinished.add(child);
    }
    const proceed = { owner: this, action: () => this.startWhatIsReady() };
    if (this.startDelay > 0 || this.unfinished.size === 0) this.looper.post(proceed, this.startDelay);
    else this.startWhatIsReady();
    this.notify('Start');
  }

  cancel(): void {
    if (!this.isStarted) return;
    this.isStarted = false;
    this.release();
    this.notify('Cancel');
    for (const child of this.children) child.cancel();
    this.finish();
  }

  end(): void {
    if (!this.isStarted) return;
    const unfinished = this.inOrder().filter((child) => this.unfinished.has(child));
    this.isStarted = false;
    this.release();
    for (const child of unfinished) child.end();
    this.finish();
  }

  copy(): AnimatorSet {
    const copy = new AnimatorSet(this.run);
    const copies = new Map(this.children.map((child) => [child, child.copy()]));
    const copyOf = (child: Animator): Animator => copies.get(child) ?? child;
    this.prepare();
    for (const [child, earlier] of this.predecessors)
      copy.predecessors.set(copyOf(child), new Set([...earlier].map(copyOf)));
    const { duration, interpolator, target, startDelay } = this;
    return Object.assign(copy, { duration, interpolator, target, startDelay, listeners: [...this.listeners] });
  }

  protected pauseChanged(): void {
    for (const child of this.children) child.setPaused(this.isPaused);
  }

  /** Hands the set's own settings down, and lets children that play together wait for the same others. */
  private prepare(): void {
    for (const child of this.children) {
      if (this.duration >= 0) child.duration = this.duration;
      if (this.interpolator !== null) child.interpolator = this.interpolator;
      if (this.target !== null) child.target = this.target;
    }
    for (const [first, second] of [...this.together, ...this.together.toReversed()]) {
      for (const earlier of [...this.add(first), ...this.add(second)]) {
        if (earlier !== first) this.add(first).add(earlier);
        if (earlier !== second) this.add(second).add(earlier);
      }
    }
  }

  private inOrder(): Animator[] {
    const ordered = new Set<Animator>();
    while (ordered.size < this.predecessors.size) {
      const ready = this.children.filter(
        (child) => !ordered.has(child) && [...this.add(child)].every((earlier) => ordered.has(earlier)),
      );
      if (ready.length === 0)
        throw new JvmException('IllegalStateException', 'Circular dependencies cannot exist in AnimatorSet');
      for (const child of ready) ordered.add(child);
    }
    return [...ordered];
  }

  private startWhatIsReady(): void {
    if (this.unfinished.size === 0) return this.finish();
    for (const child of this.waiting) {
      if ([...this.add(child)].some((earlier) => this.unfinished.has(earlier))) continue;
      this.waiting.delete(child);
      child.whenFinished = () => {
        this.unfinished.delete(child);
        this.startWhatIsReady();
      };
      child.start();
    }
  }

  private release(): void {
    this.looper.remove(this);
    for (const child of this.unfinished) child.whenFinished = undefined;
    this.waiting.clear();
    this.unfinished.clear();
  }
}
