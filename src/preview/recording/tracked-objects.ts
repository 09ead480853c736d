import type { TrackedObject } from '../../trace/trace';
import type { Scope } from './scopes';

/** A variable: its name, and the scope or the object that it belongs to. A top-level variable has neither. */
export interface Holder {
  readonly name: string;
  readonly scope?: Scope;
  readonly owner?: object;
}

interface Tracking {
  /** Its place in the trace; absent until a step uses it. */
  index?: number;
  className: string;
  firstStep: number;
  lastUse: number;
  /** Of the variables that have held it, the one that lives longest. */
  holder?: Holder;
  /** The last step before that variable was given another object. */
  replacedAfter?: number;
}

const FILE = {};

/** Which objects the trace follows, what they are called, and how long each one lives. */
export class TrackedObjects {
  private readonly byHost = new WeakMap<object, Tracking>();
  private readonly used: Tracking[] = [];
  private readonly fields = new WeakMap<object, Map<string, object>>();

  constructor(private readonly classNameOf: (host: object) => string) {}

  /** Gives the object's index in the trace. */
  use(host: object, step: number): number {
    const tracking = this.trackingOf(host);
    tracking.lastUse = step;
    if (tracking.index !== undefined) return tracking.index;
    tracking.className = this.classNameOf(host);
    tracking.firstStep = step;
    return (tracking.index = this.used.push(tracking) - 1);
  }

  isUsed(host: object): boolean {
    return this.byHost.get(host)?.index !== undefined;
  }

  nameOf(host: object): string | undefined {
    return this.byHost.get(host)?.holder?.name;
  }

  store(host: object, holder: Holder, latestStep: number): void {
    const tracking = this.trackingOf(host);
    const variables = this.variablesBeside(holder);
    const previousHost = variables.get(holder.name);
    if (previousHost === host) return;
    const previous = previousHost && this.byHost.get(previousHost);
    // The step that made the new object has been recorded already, and the old one should not outlast that.
    if (previous?.holder && isSameVariable(previous.holder, holder)) previous.replacedAfter = latestStep - 1;
    variables.set(holder.name, host);
    if (tracking.holder && tracking.replacedAfter === undefined && outlives(tracking.holder, holder)) return;
    tracking.holder = holder;
    tracking.replacedAfter = undefined;
  }

  /** Call it once every scope is closed. */
  list(finalStep: number): TrackedObject[] {
    return this.used.map(({ className, firstStep, lastUse, holder, replacedAfter }) => {
      const heldUntil = holder ? (replacedAfter ?? holder.scope?.lastStep ?? finalStep) : lastUse;
      return { className, name: holder?.name, firstStep, lastStep: Math.max(lastUse, heldUntil) };
    });
  }

  private trackingOf(host: object): Tracking {
    let tracking = this.byHost.get(host);
    if (!tracking) this.byHost.set(host, (tracking = { className: '', firstStep: 0, lastUse: 0 }));
    return tracking;
  }

  private variablesBeside({ scope, owner }: Holder): Map<string, object> {
    if (scope) return (scope.locals ??= new Map());
    let variables = this.fields.get(owner ?? FILE);
    if (!variables) this.fields.set(owner ?? FILE, (variables = new Map()));
    return variables;
  }
}

function isSameVariable(a: Holder, b: Holder): boolean {
  return a.name === b.name && a.scope === b.scope && a.owner === b.owner;
}

function outlives(first: Holder, second: Holder): boolean {
  if (!first.scope) return true;
  for (let scope = second.scope; scope; scope = scope.parent) if (scope === first.scope) return true;
  return false;
}
