import type { Instance } from '../../interpreter/values';
import type { Stage } from '../target-runner';
import { mentions } from './concrete-class';
import { SampleContent } from './sample-content';
import { SetUp } from './set-up';
import { Starter } from './starter';

export const DRAW_CALL = /\.draw(?:[A-Z]\w*)?\(|\bdraw[A-Z]\w*\(/;

/** Does for a view what the app around it would: gives it content, and sets it going. */
export class Coaxer {
  private readonly content: SampleContent | undefined;
  private readonly setUp: SetUp;
  private readonly starter: Starter;

  constructor(
    stage: Stage,
    private readonly instance: Instance,
  ) {
    this.setUp = new SetUp(stage, instance);
    this.content = this.setUp.allowsSamples ? new SampleContent(stage, instance) : undefined;
    this.starter = new Starter(stage, instance);
  }

  get wantsStroke(): boolean {
    return this.setUp.wantsStroke;
  }

  beforeLayout(): void {
    this.setUp.perform(false);
    this.content?.supplyWhatIsLacking(false);
  }

  afterLayout(): void {
    this.setUp.perform(true);
    this.content?.supplyWhatIsLacking(true);
    this.starter.startChosen();
  }

  /** Tries what might make a blank view draw, and says whether there was anything to try. */
  remedyBlank(): boolean {
    if (!mentions(this.instance.type, DRAW_CALL)) return false;
    const isSupplied = this.content?.supplyAnything() ?? false;
    return this.starter.startByDefault() || isSupplied;
  }

  offerInputs(): void {
    this.starter.offer();
  }
}
