import type { Instance } from '../../interpreter/values';
import type { Stage } from '../target-runner';
import { mentions } from './concrete-class';
import { SampleContent } from './sample-content';
import { Starter } from './starter';

const DRAW_CALL = /\.draw(?:[A-Z]\w*)?\(|\bdraw[A-Z]\w*\(/;

/** Does for a view what the app around it would: gives it content, and sets it going. */
export class Coaxer {
  private readonly content: SampleContent;
  private readonly starter: Starter;

  constructor(
    stage: Stage,
    private readonly instance: Instance,
  ) {
    this.content = new SampleContent(stage, instance);
    this.starter = new Starter(stage, instance);
  }

  beforeLayout(): void {
    this.content.supplyWhatIsLacking(false);
  }

  afterLayout(): void {
    this.content.supplyWhatIsLacking(true);
    this.starter.startChosen();
  }

  /** Tries what might make a blank view draw, and says whether there was anything to try. */
  remedyBlank(): boolean {
    if (!mentions(this.instance.type, DRAW_CALL)) return false;
    const isSupplied = this.content.supplyAnything();
    return this.starter.startByDefault() || isSupplied;
  }

  offerInputs(): void {
    this.starter.offer();
  }
}
