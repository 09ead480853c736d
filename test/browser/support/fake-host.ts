import { literalReplacements, withReplacements } from '../../../src/panel/literal-edit';
import { NO_CHOICES, type Choices, type FromPanel, type Show, type ToPanel } from '../../../src/panel/protocol';
import { packed } from '../../../src/panel/trace-deltas';
import { preview } from '../../../src/preview/previewer';
import { encodeTrace } from '../../../src/trace/codec';
import type { Trace } from '../../../src/trace/trace';
import { fileOf, type RunOptions } from '../../support/run';

export const EXAMPLES = [{ id: 'ops', title: 'The six Region ops', description: 'Two rectangles, combined each way' }];

/** The extension's end of the protocol, for one document, with the real previewer behind it. */
export class FakeHost {
  readonly received: FromPanel[] = [];
  /** The document's text before each edit that the panel made. */
  readonly undoStack: string[] = [];
  traces: readonly Trace[] = [];
  run = 0;
  /** Settles when everything asked so far has been answered. */
  idle = Promise.resolve();
  private choices: Choices = NO_CHOICES;
  private target?: string;
  private lastShow?: Show;
  private readonly textOfRun = new Map<number, string>();

  constructor(
    public text: string,
    private readonly options: RunOptions,
    readonly post: (message: ToPanel) => Promise<void>,
  ) {}

  get file() {
    return this.options.path ?? 'Main.java';
  }

  last<Type extends FromPanel['type']>(type: Type) {
    return this.received.findLast((message): message is Extract<FromPanel, { type: Type }> => message.type === type);
  }

  edit(text: string) {
    this.text = text;
    return (this.idle = this.idle.then(() => this.show()));
  }

  receive(message: FromPanel) {
    this.received.push(message);
    this.idle = this.idle.then(() => this.answer(message));
  }

  private async answer(message: FromPanel) {
    if (message.type === 'ready') this.lastShow = undefined;
    if (message.type === 'choose') this.choices = message.choices;
    if (message.type === 'chooseTarget') this.target = message.target;
    if (message.type === 'ready' || message.type === 'choose' || message.type === 'chooseTarget') await this.show();
    if (message.type === 'pin') await this.post({ type: 'pinned', pinned: message.pinned });
    if (message.type === 'editLiterals') await this.editLiterals(message);
  }

  private async editLiterals({ run, phase, edits }: Extract<FromPanel, { type: 'editLiterals' }>) {
    const replacements = this.textOfRun.get(run) === this.text && literalReplacements(this.text, edits);
    if (!replacements) {
      await this.post({ type: 'notice', text: 'The text has changed since this picture.' });
      return this.show();
    }
    const edited = withReplacements(this.text, replacements);
    if (phase === 'commit') {
      this.undoStack.push(this.text);
      this.text = edited;
    }
    return this.show(edited);
  }

  private async show(text = this.text) {
    const { file, choices } = this;
    const request = { timeLimitMs: 60_000, target: this.target, ...this.options, ...choices };
    const { targets, traces } = await preview(fileOf(text, this.options), request);
    if (traces.length === 0) return this.post({ type: 'empty', file, examples: EXAMPLES });
    if (traces[0].fault) throw new Error(traces[0].fault);
    if (traces[0].status === 'invalid') return this.post({ type: 'invalid', file, diagnostics: traces[0].diagnostics });
    this.traces = traces;
    this.textOfRun.set(++this.run, text);
    const subject = { file, targets, target: traces[0].target.name };
    const earlier = this.lastShow;
    this.lastShow = { type: 'show', run: this.run, subject, choices, traces: traces.map(encodeTrace) };
    return this.post(packed(this.lastShow, earlier));
  }
}
