import type { Location } from '../../trace/trace';
import type { Passes } from './content';

const KEPT_AT_EACH_END = 3;

interface Numbered<T> {
  readonly pass: number;
  readonly item: T;
}

/** Of all the times that one piece of code ran, keeps the first few, the last few, and those around the timeline. */
export class PassSampler<T> {
  private count = 0;
  private readonly first: Numbered<T>[] = [];
  private readonly last: Numbered<T>[] = [];
  private beforeTimeline?: Numbered<T>;
  private afterTimeline?: Numbered<T>;

  constructor(private readonly timelineStep = Infinity) {}

  /** `stepCount` is how many steps the run had made by then. */
  add(item: T, stepCount: number): void {
    const numbered = { pass: ++this.count, item };
    if (this.first.length < KEPT_AT_EACH_END) this.first.push(numbered);
    if (this.last.push(numbered) > KEPT_AT_EACH_END) this.last.shift();
    if (stepCount <= this.timelineStep) this.beforeTimeline = numbered;
    else this.afterTimeline ??= numbered;
  }

  /**
   * The pass that the timeline is on. Code above the timeline's call has had its turn in that pass, and code from the
   * call on has it still to come.
   */
  choose(
    code: { readonly file: string; readonly evaluatedAt: number },
    timeline: Location | undefined,
    describe: (item: T) => string,
  ): { item: T; passes?: Passes } | undefined {
    const isToCome = timeline?.file === code.file && code.evaluatedAt >= timeline.end;
    const shown = (isToCome ? this.afterTimeline : this.beforeTimeline) ?? this.beforeTimeline ?? this.afterTimeline;
    if (!shown || this.count === 1) return shown && { item: shown.item };
    const kept = [...new Set([...this.first, shown, ...this.last])].sort((a, b) => a.pass - b.pass);
    const samples = kept.map(({ pass, item }) => ({ pass, text: describe(item) }));
    const areAllAlike = samples.every(({ text }) => text === samples[0].text);
    return { item: shown.item, passes: { shown: shown.pass, count: this.count, samples: areAllAlike ? [] : samples } };
  }
}
