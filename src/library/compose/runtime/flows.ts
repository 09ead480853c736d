/** Flows that hold a value. */
import { type Declaration, libraryClass, topLevel, typeAlias } from '../../../interpreter/declare';
import type { Run, StateKey } from '../../../interpreter/run';
import { type Callable, Unknown, type Value } from '../../../interpreter/values';
import { LOOPER } from '../../android/framework/time/looper';
import { COROUTINES, RUNTIME } from '../packages';
import { COMPOSER } from './composer';
import { HOST } from './host';
import { type Job, SCHEDULER } from './scheduler';
import { inputState, type MutableState, State } from './state';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    Flow: Flow;
    MutableStateFlow: MutableFlow;
  }
}

const FLOW = `${COROUTINES}.flow`;

/** Each collector looks at its flow at the end of every frame. */
export const COLLECTORS: StateKey<(() => void)[]> = { create: () => [] };

class Flow {
  constructor(readonly state: State) {}
}

class MutableFlow extends Flow {
  constructor(override readonly state: MutableState) {
    super(state);
  }
}

function collect({ state }: Flow, collector: Callable, cancelsEarlier: boolean, run: Run): void {
  const [scheduler, composer] = [run.state(SCHEDULER), run.state(COMPOSER)];
  const { current: owner, now: start } = scheduler;
  let latest: { readonly value: Value; job?: Job } | undefined;
  run.state(COLLECTORS).push(() => {
    if (scheduler.now < start || scheduler.now >= (owner?.cancelTime ?? Infinity)) return;
    const value = state.get();
    if (latest && (value instanceof Unknown || run.equal(latest.value, value))) return;
    if (cancelsEarlier) latest?.job?.cancel(scheduler.now);
    const emitted: NonNullable<typeof latest> = (latest = { value });
    composer.afterFrame(() => (emitted.job = scheduler.launch(() => collector.call(value), owner)));
  });
  run.state(LOOPER).post({ action: () => run.state(HOST).recompose() });
  scheduler.waitForEver();
}

export const flowDeclarations: readonly Declaration[] = [
  libraryClass(
    FLOW,
    'Flow',
    { host: Flow },
    {
      'Object value': ({ state }) => state.get(),
      'Flow distinctUntilChanged()': (flow) => flow,
      'Flow map(Function transform)': ({ state }, transform) => new Flow(new State(() => transform.call(state.get()))),
      'void collect(Function collector)': (flow, collector, run) => collect(flow, collector, false, run),
      'void collectLatest(Function action)': (flow, action, run) => collect(flow, action, true, run),
      'State collectAsState(Object initial = _)': ({ state }) => state,
      'State collectAsStateWithLifecycle(Object initialValue = _)': ({ state }) => state,
    },
  ),
  typeAlias(FLOW, 'StateFlow', 'Flow'),
  libraryClass(
    FLOW,
    'MutableStateFlow',
    { host: MutableFlow, extends: 'Flow' },
    {
      'new(Object value)': (value, run) => new MutableFlow(inputState(value, run)),
      'Object value': { get: ({ state }) => state.get(), set: ({ state }, value) => state.set(value) },
      'void emit(Object value)': ({ state }, value) => state.set(value),
      'void update(Function function)': ({ state }, change) => state.set(change.call(state.get())),
      'Flow asStateFlow()': (flow) => flow,
    },
  ),
  topLevel(RUNTIME, { 'Flow snapshotFlow(Function block)': (block) => new Flow(new State(() => block.call())) }),
];
