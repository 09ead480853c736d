import { type Declaration, extensions, libraryClass, topLevel, typeAlias } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import { castNumber } from '../../../interpreter/numbers';
import { type Callable, HostFunction, UNIT, Unknown, type Value } from '../../../interpreter/values';
import { asKind, elementKindFor, withElementKind } from '../../java/collections/element-kind';
import { LinkedMap } from '../../java/collections/hash-map';
import { GrowableList } from '../../java/collections/list';
import { listOf } from '../../java/collections/list-views';
import type { MapEntry } from '../../java/collections/map';
import { RUNTIME } from '../packages';
import { computedMembers, computedTopLevel, tableOf } from '../tables';
import { COMPOSER } from './composer';
import { HOST } from './host';
import { SCHEDULER } from './scheduler';
import { CHANGES, Signal, Timeline } from './timeline';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    State: State;
    MutableState: MutableState;
    SnapshotStateList: StateList;
    SnapshotMutationPolicy: MutationPolicy;
  }
}

const NUMBERS = [
  ['float', 'Float'],
  ['int', 'Int'],
  ['long', 'Long'],
  ['double', 'Double'],
] as const;

export class State {
  constructor(readonly get: () => Value) {}
}

class MutationPolicy {
  constructor(readonly areEquivalent: (a: Value, b: Value, run: Run) => boolean) {}
}

const STRUCTURAL = new MutationPolicy(
  (a, b, run) => !(a instanceof Unknown || b instanceof Unknown) && run.equal(a, b),
);

export class MutableState extends State {
  private readonly timeline: Timeline<Value>;

  constructor(
    value: Value,
    private readonly run: Run,
    private readonly policy = STRUCTURAL,
    readonly javaClass?: string,
  ) {
    super(() => this.timeline.get());
    this.timeline = new Timeline(value, run);
  }

  set(given: Value): void {
    const known = this.timeline.entry.value;
    const value = asKind(typeof known === 'bigint' ? 'long' : undefined, given);
    const isSame = known instanceof Unknown ? known === value : this.policy.areEquivalent(known, value, this.run);
    if (!isSame) this.timeline.set(value);
  }
}

/** Unlike a state's value, its elements have no history. */
class StateList extends GrowableList {
  private readonly signal: Signal;

  constructor(items: Iterable<Value>, run: Run) {
    super([...items], `${RUNTIME}.snapshots.SnapshotStateList`);
    this.signal = new Signal(run);
    this.signal.read();
  }

  override store(index: number, element: Value): void {
    super.store(index, element);
    this.signal.changed();
  }

  override add(element: Value): boolean {
    this.signal.changed();
    return super.add(element);
  }

  override splice(start: number, count: number, elements: readonly Value[]): void {
    super.splice(start, count, elements);
    this.signal.changed();
  }
}

class StateMap extends LinkedMap {
  private readonly signal = new Signal(this.run);

  constructor(run: Run) {
    super(run, false, `${RUNTIME}.snapshots.SnapshotStateMap`);
    this.signal.read();
  }

  override put(key: Value, value: Value): Value {
    this.signal.changed();
    return super.put(key, value);
  }

  override delete(key: Value): MapEntry | undefined {
    this.signal.changed();
    return super.delete(key);
  }
}

/** A state whose first value the user can choose. */
export function inputState(value: Value, run: Run, policy?: MutationPolicy): MutableState {
  const first = typeof value === 'number' ? asKind(elementKindFor([], run), value) : value;
  return new MutableState(run.state(HOST).initialState(run.site, first), run, policy);
}

/** It is worked out again only after some state has changed or time has passed, or for another kind of reader. */
function derivedState(calculation: Callable, run: Run): State {
  let known: { readonly circumstances: readonly unknown[]; readonly value: Value } | undefined;
  return new State(() => {
    const { now, current } = run.state(SCHEDULER);
    const circumstances = [run.state(CHANGES).count, now, current, run.state(COMPOSER).isInFrame];
    if (!known?.circumstances.every((each, at) => each === circumstances[at]))
      known = { circumstances, value: calculation.call() };
    return known.value;
  });
}

const VALUE = {
  get: (state: MutableState) => state.get(),
  set: (state: MutableState, value: Value) => state.set(value),
};

export const stateDeclarations: readonly Declaration[] = [
  libraryClass(
    RUNTIME,
    'State',
    { host: State },
    {
      'Object value': (state) => state.get(),
      'Object getValue(Object thisObj, Object property)': (state) => state.get(),
    },
  ),
  libraryClass(
    RUNTIME,
    'MutableState',
    { host: MutableState, extends: 'State' },
    {
      'Object value': VALUE,
      'void setValue(Object thisObj, Object property, Object value)': (state, _, _property, value) => state.set(value),
      'Object component1()': (state) => state.get(),
      'Function component2()': (state) => new HostFunction((value) => (state.set(value), UNIT)),
    },
  ),
  computedMembers(
    'State',
    tableOf(NUMBERS, ([type]) => [`Object ${type}Value`, VALUE.get]),
  ),
  computedMembers(
    'MutableState',
    tableOf(NUMBERS, ([type]) => [`Object ${type}Value`, VALUE]),
  ),
  ...NUMBERS.flatMap(([, name]) => [
    typeAlias(RUNTIME, `${name}State`, 'State'),
    typeAlias(RUNTIME, `Mutable${name}State`, 'MutableState'),
  ]),
  computedTopLevel(
    RUNTIME,
    tableOf(NUMBERS, ([type, name]) => [
      `MutableState mutable${name}StateOf(Object value)`,
      (value: Value, run: Run) => inputState(value instanceof Unknown ? value : castNumber(value, type), run),
    ]),
  ),
  libraryClass(RUNTIME, 'SnapshotMutationPolicy', { host: MutationPolicy }, {}),
  libraryClass(
    `${RUNTIME}.snapshots`,
    'SnapshotStateList',
    { host: StateList, extends: 'ArrayList' },
    { 'new()': (run) => new StateList([], run), 'List toList()': (list) => listOf(list.toArray()) },
  ),
  libraryClass(`${RUNTIME}.snapshots`, 'SnapshotStateMap', { host: StateMap, extends: 'LinkedHashMap' }, {}),
  topLevel(RUNTIME, {
    'MutableState mutableStateOf(Object value, SnapshotMutationPolicy policy = _)': (value, policy, run) =>
      inputState(value, run, policy),
    'SnapshotMutationPolicy structuralEqualityPolicy()': () => STRUCTURAL,
    'SnapshotMutationPolicy referentialEqualityPolicy()': () => new MutationPolicy((a, b) => a === b),
    'SnapshotMutationPolicy neverEqualPolicy()': () => new MutationPolicy(() => false),
    'State derivedStateOf(SnapshotMutationPolicy policy = _, Function calculation)': (_, calculation, run) =>
      derivedState(calculation, run),
    'SnapshotStateList mutableStateListOf(Object... elements)': (elements, run) =>
      withElementKind(elements, run, (items) => new StateList(items, run)),
    'Object mutableStateMapOf(Pair... pairs)': (pairs, run) => {
      const map = new StateMap(run);
      for (const { first, second } of pairs) map.put(first, second);
      return map;
    },
  }),
  extensions(RUNTIME, 'Collection', {
    'SnapshotStateList toMutableStateList()': (items, run) => new StateList(run.elements(items), run),
  }),
];
