import { primitiveNameOf } from '../../interpreter/numbers';
import type { RuntimeClass } from '../../interpreter/runtime-class';
import { classType, primitive } from '../../interpreter/types';
import { Unknown, type Site, type Value } from '../../interpreter/values';
import type { Node } from '../../syntax/tree';
import { nodesAt } from '../../syntax/walk';
import { askForProperty } from '../inputs/ask';
import type { Stage } from '../target-runner';

/** Makes an input of each state that a variable holds. It sets the state's first value, and the code goes on from there. */
export class StateInputs {
  private readonly names = new Map<Site, string | undefined>();

  constructor(private readonly stage: Stage) {}

  initialValue(site: Site, current: Value): Value {
    const { stage } = this;
    const name = current === null || current instanceof Unknown ? undefined : this.nameAt(site);
    if (name === undefined || current === null) return current;
    const primitiveName = primitiveNameOf(current);
    const type = primitiveName
      ? primitive(primitiveName)
      : classType(stage.interpreter.classOf(current) as RuntimeClass);
    return askForProperty(stage, { name, type, site, current }, 'state') ?? current;
  }

  /** A second state of one name becomes `name#2`. */
  private nameAt(site: Site): string | undefined {
    if (this.names.has(site)) return this.names.get(site);
    const variable = holderOf(site);
    const taken = new Set([...this.names.values(), ...this.stage.inputs.list().map((input) => input.name)]);
    let name = variable;
    for (let count = 2; variable && taken.has(name); count++) name = `${variable}#${count}`;
    this.names.set(site, name);
    return name;
  }
}

/** The variable whose value is the state that is made at `site`, perhaps through `remember`. */
function holderOf({ source, start, end }: Site): string | undefined {
  const isRemember = (node: Node): boolean =>
    node.kind === 'call' && node.callee.kind === 'name' && node.callee.name.startsWith('remember');
  const around = nodesAt(source.body, start).filter((node) => node.start < start || node.end > end);
  const holder = around.findLast((node) => node.kind !== 'lambda' && node.kind !== 'block' && !isRemember(node));
  return holder?.kind === 'variable' ? holder.name.replace(/^_/, '') : undefined;
}
