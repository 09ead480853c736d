/** `remember` and the effects. */
import { type Declaration, libraryClass, topLevel } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import type { Callable, Value } from '../../../interpreter/values';
import { RUNTIME } from '../packages';
import { computedTopLevel, tableOf } from '../tables';
import { COMPOSER } from './composer';
import { CoroutineScope } from './coroutines';
import { Job, SCHEDULER } from './scheduler';
import { MutableState, State } from './state';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    DisposableEffectScope: Disposal;
  }
}

class Disposal {
  onDispose: Callable | undefined;
}

/** Nothing is ever saved, since the process never ends. */
const SAVER = { javaClass: `${RUNTIME}.saveable.Saver` };

/** Compose has overloads for one, two and three named keys, and one for any number. */
function keyed(head: string, last: string, member: (keys: Value[], block: Callable, run: Run) => unknown): Declaration {
  const withKeys = (count: number): readonly [string, unknown] => [
    `${head}(${['Object key1, ', 'Object key2, ', 'Object key3, '].slice(0, count).join('')}Function ${last})`,
    (...args: unknown[]) => member(args.slice(0, count) as Value[], args[count] as Callable, args[count + 1] as Run),
  ];
  return computedTopLevel(RUNTIME, {
    ...tableOf([1, 2, 3], withKeys),
    [`${head}(Object... keys, Function ${last})`]: member,
  });
}

function launchEffect(keys: readonly Value[], body: (job: Job) => Value, run: Run): void {
  const [composer, scheduler] = [run.state(COMPOSER), run.state(SCHEDULER)];
  const start = (): Job => {
    const owner = new Job();
    composer.afterEffects(() => scheduler.launch(body, owner));
    return owner;
  };
  composer.remember(keys, start, (owner) => owner.cancel(scheduler.now));
}

function disposableEffect(keys: readonly Value[], effect: Callable, run: Run): void {
  const composer = run.state(COMPOSER);
  const start = (): Disposal => {
    const disposal = new Disposal();
    composer.afterFrame(() => effect.callOn(disposal));
    return disposal;
  };
  composer.remember(keys, start, ({ onDispose }) => composer.afterFrame(() => onDispose?.call()));
}

function produceState(initial: Value, keys: readonly Value[], producer: Callable, run: Run): State {
  const scopeClass = `${RUNTIME}.ProduceStateScope`;
  const state = run.state(COMPOSER).remember([], () => new MutableState(initial, run, undefined, scopeClass));
  launchEffect(keys, () => producer.callOn(state), run);
  return state;
}

export const effectDeclarations: readonly Declaration[] = [
  keyed('Object remember', 'calculation', (keys, calculation, run) =>
    run.state(COMPOSER).remember(keys, () => calculation.call()),
  ),
  keyed('void LaunchedEffect', 'block', (keys, block, run) =>
    launchEffect(keys, (job) => block.callOn(new CoroutineScope(job)), run),
  ),
  keyed('void DisposableEffect', 'effect', disposableEffect),
  libraryClass(
    RUNTIME,
    'DisposableEffectScope',
    { host: Disposal },
    { 'void onDispose(Function onDisposeEffect)': (disposal, block) => (disposal.onDispose = block) },
  ),
  libraryClass(RUNTIME, 'ProduceStateScope', { extends: 'MutableState' }, {}),
  libraryClass(`${RUNTIME}.saveable`, 'Saver', {}, { 'new(Function save, Function restore)': () => SAVER }),
  topLevel(`${RUNTIME}.saveable`, {
    'Saver listSaver(Function save, Function restore)': () => SAVER,
    'Saver mapSaver(Function save, Function restore)': () => SAVER,
    'Object rememberSaveable(Object... inputs, Object saver = _, Object stateSaver = _, Object key = _, Function init)':
      (inputs, _saver, _stateSaver, _key, init, run) => run.state(COMPOSER).remember(inputs, () => init.call()),
  }),
  topLevel(RUNTIME, {
    'void SideEffect(Function effect)': (effect, run) => run.state(COMPOSER).afterFrame(() => effect.call()),
    'State rememberUpdatedState(Object newValue)': (value, run) => {
      const latest = run.state(COMPOSER).remember([], () => ({ value }));
      latest.value = value;
      return run.state(COMPOSER).remember([], () => new State(() => latest.value));
    },
    'CoroutineScope rememberCoroutineScope()': (run) =>
      run.state(COMPOSER).remember(
        [],
        () => new CoroutineScope(new Job()),
        ({ job }) => job.cancel(run.state(SCHEDULER).now),
      ),
    'State produceState(Object initialValue, Object key1 = null, Object key2 = null, Object key3 = null, Function producer)':
      (initial, first, second, third, producer, run) => produceState(initial, [first, second, third], producer, run),
    'Object key(Object... keys, Function block)': (keys, block, run) => {
      const composer = run.state(COMPOSER);
      let result: Value = null;
      composer.emit(...composer.subcomposition(keys)(() => (result = block.call())));
      return result;
    },
  }),
];
