import type { Initializer, Statement, Variable } from '../../syntax/tree';
import type { UserProperty } from '../classes/user-property';
import { JumpTarget, type Code } from '../frame';
import { primitiveNamed } from '../resolve/resolve-type';
import type { Scope } from '../scope';
import { UNIT } from '../values';
import { compileSequence, compileStep, sequenceOf, type Step } from './block';
import { catchingJumps } from './jumps';
import { compileInitialValue } from './locals';

/** The initializers of a class or a file, in order. A Variable among them is one of `properties`. */
export function compileInitializers(
  nodes: readonly (Statement | Initializer)[],
  properties: readonly UserProperty[],
  outer: Scope,
): Code {
  const target = new JumpTarget('return', outer.layout, undefined, true);
  const scope = outer.child({ targets: [target] });
  const declared = new Map(properties.map((property) => [property.declaration, property]));
  const steps = nodes.flatMap((node): Step | Step[] => {
    if (node.kind === 'initializer') {
      return { span: node, action: compileSequence(node.body.statements, scope.child(), [target], { tolerant: true }) };
    }
    const property = node.kind === 'variable' ? declared.get(node) : undefined;
    return property ? initializing(property, property.declaration, scope) : compileStep(node, scope, [target]);
  });
  const run = sequenceOf(steps, scope, true);
  return catchingJumps((frame) => (run(frame), UNIT), target, scope);
}

function initializing(property: UserProperty, node: Variable, scope: Scope): Step[] {
  const value = compileInitialValue(node, scope);
  if (!value) return [];
  if (property.owner && isLeftToBlank(node, scope)) return [{ span: node, action: (frame) => void value(frame) }];
  const site = scope.site(node);
  const step: Step = {
    span: node,
    action: (frame) => void property.write(frame.self, value(frame), site),
    recover: (frame, unknown) => property.write(frame.self, unknown, site),
  };
  return [step];
}

/** Kotlin stores no `= 0`, `= false` or `= null`, so what a base class's constructor put there is kept. */
function isLeftToBlank({ initializer, type, modifiers }: Variable, scope: Scope): boolean {
  if (!scope.isKotlin || initializer?.kind !== 'literal' || modifiers.includes('const')) return false;
  const { value } = initializer;
  if (value === null) return true;
  const isZero = initializer.type !== 'unsigned' && (value === 0 || value === 0n || value === false);
  return isZero && (!type || primitiveNamed(type, scope)?.nullable === false);
}
