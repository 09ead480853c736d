/** Modifiers that the user writes as classes. */
import { type Declaration, libraryClass } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import { Unknown, type Value } from '../../../interpreter/values';
import { LOOPER } from '../../android/framework/time/looper';
import { DRAW, UI, UI_LAYOUT, UI_NODE } from '../packages';
import { quietlyAs } from '../results';
import { COMPOSER } from '../runtime/composer';
import { CoroutineScope } from '../runtime/coroutines';
import { HOST } from '../runtime/host';
import { Job, SCHEDULER } from '../runtime/scheduler';
import { CHANGES } from '../runtime/timeline';
import { Density } from '../values/units';
import { measuredByUser } from './custom-layout';
import { behaving, measuring, Modifier, appended } from './modifier';
import { Measurable } from './placeable';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    'Modifier.Node': ModifierNode;
    DelegatingNode: ModifierNode;
  }
}

class ModifierNode {
  readonly scope = new CoroutineScope(new Job());
  readonly delegates: Value[] = [];
}

export function attach(node: Value, run: Run): Value {
  run.state(COMPOSER).afterFrame(() => run.invoke(node, 'onAttach'));
  return node;
}

function nodeOf(element: Value, run: Run): Value {
  const kept = run.state(COMPOSER).remember(
    [],
    () => ({ element, node: attach(run.invoke(element, 'create'), run) }),
    ({ node }) => quietlyAs(ModifierNode, run.hostOf(node))?.scope.job.cancel(run.state(SCHEDULER).now),
  );
  if (!run.equal(kept.element, element)) run.invoke(element, 'update', [kept.node]);
  kept.element = element;
  return kept.node;
}

/** What the library can do with an object of the user's that is a Modifier, or with the node that it makes. */
export function modifierOfUser(given: Value, run: Run): Modifier | Unknown {
  const isA = (value: Value, key: string): boolean => value !== null && run.classOf(value).isA(key);
  const owner = isA(given, 'ModifierNodeElement') ? nodeOf(given, run) : given;
  if (owner instanceof Unknown) return owner;
  const host = run.state(HOST);
  let modifier = Modifier.EMPTY;
  for (const part of [owner, ...(quietlyAs(ModifierNode, run.hostOf(owner))?.delegates ?? [])]) {
    if (isA(part, 'DrawModifier') || isA(part, 'DrawModifierNode'))
      modifier = behaving(modifier, () => ({ paint: (scope) => host.callOnExtension(part, 'draw', scope) }));
    if (isA(part, 'LayoutModifier') || isA(part, 'LayoutModifierNode')) {
      modifier = measuring(modifier, (inner, room) =>
        measuredByUser((scope) => host.callOnExtension(part, 'measure', scope, [new Measurable(inner), room]), run),
      );
    }
    if (isA(part, 'GlobalPositionAwareModifierNode'))
      modifier = behaving(modifier, () => ({ onPlaced: (place) => run.invoke(part, 'onGloballyPositioned', [place]) }));
    if (isA(part, 'ParentDataModifier') || isA(part, 'ParentDataModifierNode'))
      modifier = appended(modifier, {
        data: { custom: host.callOnExtension(part, 'modifyParentData', new Density(), [null]) },
      });
  }
  return modifier.items.length > 0 ? modifier : new Unknown('this kind of modifier is not supported', run.site);
}

function invalidate(_node: ModifierNode, run: Run): void {
  run.state(LOOPER).post({ action: () => run.state(HOST).recompose() });
  run.state(CHANGES).count++;
}

const marker = (packageName: string, key: string, implemented: readonly string[] = []): Declaration =>
  libraryClass(packageName, key, { isInterface: true, implements: implemented }, {});

export const modifierNodeDeclarations: readonly Declaration[] = [
  marker(UI, 'Modifier.Element', ['Modifier']),
  marker(DRAW, 'DrawModifier', ['Modifier']),
  marker(UI_LAYOUT, 'LayoutModifier', ['Modifier']),
  marker(UI_LAYOUT, 'ParentDataModifier', ['Modifier']),
  ...[
    'DrawModifierNode',
    'LayoutModifierNode',
    'GlobalPositionAwareModifierNode',
    'ParentDataModifierNode',
    'ObserverModifierNode',
    'CompositionLocalConsumerModifierNode',
  ].map((key) => marker(UI_NODE, key)),
  libraryClass(UI_NODE, 'ModifierNodeElement', { implements: ['Modifier'] }, { 'new()': () => ({}) }),
  libraryClass(
    UI,
    'Modifier.Node',
    { host: ModifierNode },
    {
      'new()': () => new ModifierNode(),
      'CoroutineScope coroutineScope': ({ scope }) => scope,
      'boolean isAttached': () => true,
      // These are for subclasses to override, and do nothing on a device either.
      'void onAttach()': () => undefined,
      'void onDetach()': () => undefined,
      'void invalidateDraw()': invalidate,
      'void invalidateMeasurement()': invalidate,
      'void observeReads(Function block)': (_, block) => block.call(),
      'Object currentValueOf(CompositionLocal local)': (_, local, run) => local.current(run),
    },
  ),
  libraryClass(
    UI_NODE,
    'DelegatingNode',
    { extends: 'Modifier.Node' },
    {
      'new()': () => new ModifierNode(),
      'Object delegate(Object delegatableNode)': ({ delegates }, node, run) => (
        delegates.push(node),
        attach(node, run)
      ),
    },
  ),
];
