import { type Declaration, extensions, libraryClass } from '../../../interpreter/declare';
import type { Run, StateKey } from '../../../interpreter/run';
import { Unknown, type Value } from '../../../interpreter/values';
import { UI } from '../packages';
import { COMPOSER } from '../runtime/composer';
import type { Constraints } from './constraints';
import { modifierOfUser } from './modifier-nodes';
import { type Behaviour, Measurable, type Measure, type ParentData, type Placeable } from './placeable';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    Modifier: object;
  }
}

export interface Element {
  readonly measure?: (inner: Measure, constraints: Constraints) => Placeable;
  readonly data?: ParentData;
  /** Gives what stands in its place in one layout. It may remember things. */
  readonly expand?: () => Value;
}

export class Modifier {
  static readonly EMPTY = new Modifier([]);

  /** Outermost first. An item may also be an Unknown, or an object of the user's that implements Modifier. */
  constructor(readonly items: readonly (Element | Foreign)[]) {}
}

class Foreign {
  constructor(readonly value: Value) {}
}

/** The modifier that was made last, for a snippet that does nothing with it. */
export const LATEST_MODIFIER: StateKey<{ modifier?: Modifier }> = { create: () => ({}) };

function itemsOf(modifier: Value | undefined): Modifier['items'] {
  if (modifier === undefined || modifier === null) return [];
  return modifier instanceof Modifier ? modifier.items : [new Foreign(modifier)];
}

export function appended(modifier: Value | undefined, element: Element): Modifier {
  return new Modifier([...itemsOf(modifier), element]);
}

export function joined(first: Value | undefined, second: Value | undefined): Modifier {
  return new Modifier([...itemsOf(first), ...itemsOf(second)]);
}

/** A modifier that changes size or place. */
export function measuring(modifier: Value | undefined, measure: NonNullable<Element['measure']>): Modifier {
  return appended(modifier, { measure: (inner, room) => measure((given) => inner(given).within(given), room) });
}

/** A modifier that takes the size of what it modifies. */
export function behaving(modifier: Value | undefined, behaviour: (inner: Placeable) => Behaviour): Modifier {
  const measure: Element['measure'] = (inner, room) => {
    const placeable = inner(room);
    return placeable.with(behaviour(placeable));
  };
  return appended(modifier, { measure });
}

function elementsOf(modifier: Value | undefined, run: Run): Element[] {
  return itemsOf(modifier).flatMap((item): Element[] => {
    if (!(item instanceof Foreign)) return item.expand ? elementsOf(item.expand(), run) : [item];
    const adapted = item.value instanceof Unknown ? item.value : modifierOfUser(item.value, run);
    if (!(adapted instanceof Unknown)) return elementsOf(adapted, run);
    run.reached(adapted, 'graphics');
    return [];
  });
}

/** Adds a layout to the composition. `content` runs first, and `policy` measures what that emits. */
export function emitLayout(
  modifier: Value | undefined,
  policy: (children: readonly Measurable[], constraints: Constraints) => Placeable,
  run: Run,
  content?: () => unknown,
): void {
  const composer = run.state(COMPOSER);
  let elements: Element[] = [];
  const children = composer.subcomposition()(() => {
    elements = elementsOf(modifier, run);
    content?.();
  });
  const measure = elements.reduceRight<Measure>(
    (inner, { measure: outer }) => (outer ? (room) => outer(inner, room) : inner),
    (room) => policy(children, room),
  );
  const data = elements.reduceRight<ParentData>((inner, element) => ({ ...inner, ...element.data }), {});
  composer.emit(
    new Measurable(
      (room) => (run.tick(), measure(room).within(room).with({ isNode: true, parentData: data.custom })),
      data,
    ),
  );
}

export const modifierDeclarations: readonly Declaration[] = [
  libraryClass(
    UI,
    'Modifier',
    { host: Modifier, isInterface: true, standIn: () => Modifier.EMPTY },
    { 'static Modifier Companion': () => Modifier.EMPTY, 'Modifier then(Object other)': joined },
  ),
  extensions(UI, 'Modifier', {
    'Modifier composed(Object inspectorInfo = _, Function factory)': (modifier, _, factory) =>
      appended(modifier, { expand: () => factory.callOn(Modifier.EMPTY) }),
    'Modifier zIndex(float zIndex)': (modifier, zIndex) => behaving(modifier, () => ({ zIndex })),
  }),
];
