import type { Activation } from '../../interpreter/environment';
import type { Site } from '../../interpreter/values';
import type { StepGroup } from '../../trace/trace';
import { fileNameOf, locationOf } from '../locations';

/** One call, one pass of a loop or one block: what steps nest in, and what local variables die with. */
export interface Scope {
  readonly group: StepGroup | undefined;
  readonly parent: Scope | undefined;
  readonly pass: number;
  /** The last step before it ended; -1 while it is open. */
  lastStep: number;
  /** The graphics objects that its variables hold, while it is open. */
  locals: Map<string, object> | undefined;
}

type Heading = Omit<StepGroup, 'parent'>;

export class Scopes {
  /** The activations that were under way when last asked, outermost first, each with its scope. */
  private readonly activations: Activation[] = [];
  private readonly scopes: Scope[] = [];
  private readonly depths = new Map<Activation, number>();
  private readonly headings = new Map<Site, Heading>();
  private latestStep = -1;

  /** The scope of what is running now. Scopes are made only when asked for, so code without graphics costs nothing. */
  current(activation: Activation | undefined): Scope | undefined {
    const top = this.scopes.length - 1;
    if (top >= 0 && this.activations[top] === activation && this.scopes[top].pass === activation.pass) {
      return this.scopes[top];
    }
    const entered: Activation[] = [];
    let kept = activation;
    for (; kept && !this.isOpen(kept); kept = kept.caller) entered.push(kept);
    this.closeBelow(kept ? (this.depths.get(kept) ?? 0) + 1 : 0);
    for (const each of entered.reverse()) this.open(each);
    return this.scopes.at(-1);
  }

  /** Notes a step in the scope that `current` last gave. */
  stepped(step: number): void {
    this.latestStep = step;
  }

  /** Settles `lastStep` for the scopes that are still open. */
  close(): void {
    this.closeBelow(0);
  }

  private isOpen(activation: Activation): boolean {
    const depth = this.depths.get(activation);
    return depth !== undefined && this.scopes[depth].pass === activation.pass;
  }

  private open(activation: Activation): void {
    const { kind, name, pass, site } = activation;
    const parent = this.scopes.at(-1);
    let heading = this.headings.get(site);
    if (!heading) this.headings.set(site, (heading = headingOf(activation)));
    const label = kind === 'loop' ? `pass ${pass}` : heading.label;
    const group: StepGroup = { kind: heading.kind, label, location: heading.location, parent: parent?.group };
    this.depths.set(activation, this.scopes.length);
    this.activations.push(activation);
    // The file's own statements run as a call too, which is nothing to nest in.
    const isFile = kind === 'call' && name === fileNameOf(site.source);
    this.scopes.push({ group: isFile ? parent?.group : group, parent, pass, lastStep: -1, locals: undefined });
  }

  private closeBelow(depth: number): void {
    while (this.scopes.length > depth) {
      this.depths.delete(this.activations.pop() as Activation);
      const scope = this.scopes.pop() as Scope;
      scope.lastStep = this.latestStep;
      scope.locals = undefined;
    }
  }
}

function headingOf({ kind, name, taker, site }: Activation): Heading {
  const location = locationOf(site);
  if (kind === 'call' && name === 'lambda') return { kind: 'block', label: taker ?? name, location };
  return { kind: kind === 'loop' ? 'pass' : kind, label: name, location };
}
