/** One thread runs at a time, so atomics and thread locals are plain cells, and locks are always free. */
import { libraryClass, membersOf, topLevel, type Declaration } from '../../../interpreter/declare';
import { castNumber } from '../../../interpreter/numbers';
import type { Run, StateKey } from '../../../interpreter/run';
import { Unknown, type Value } from '../../../interpreter/values';
import { CLOCK } from '../../clock';
import { sum } from '../collections/totals';
import { describe } from '../lang/text-assembly';
import { applying } from './functional';

type AtomicKey = 'AtomicInteger' | 'AtomicLong' | 'AtomicBoolean' | 'AtomicReference';

declare module '../../../interpreter/declare' {
  interface HostTypes extends Record<AtomicKey | 'Reference' | 'WeakReference' | 'SoftReference', Cell> {
    ThreadLocal: ThreadLocal;
    Thread: Thread;
  }
}

class Cell {
  constructor(
    readonly javaClass: string,
    public value: Value,
  ) {}

  /** Gives the value that it had. An AtomicLong widens the ints that it is given. */
  exchange(value: Value): Value {
    const previous = this.value;
    this.value = this.widened(value);
    return previous;
  }

  update(value: Value): Value {
    this.exchange(value);
    return this.value;
  }

  widened(value: Value): Value {
    return this.javaClass.endsWith('Long') && !(value instanceof Unknown) ? castNumber(value, 'long') : value;
  }
}

class ThreadLocal {
  value: Value | undefined = undefined;

  constructor(readonly supplier: Value) {}
}

class Thread {
  isDaemon = false;
  isAlive = false;
  isInterrupted = false;

  constructor(
    public name: string,
    readonly task: Value = null,
  ) {}
}

/** Each method gives false where it leaves the matter alone. */
export interface Scheduler {
  start(body: () => unknown): boolean;
  sleep(millis: number): boolean;
}

/** Only a run that has frames is given a scheduler. */
export const SCHEDULING: StateKey<{ scheduler?: Scheduler }> = { create: () => ({}) };
export const MAIN_THREAD: StateKey<Thread> = { create: () => Object.assign(new Thread('main'), { isAlive: true }) };
const ONE_THREAD = 'a preview runs on one thread';
const ATOMIC = 'java.util.concurrent.atomic';

export function sleep(millis: bigint, run: Run): void {
  if (!run.state(SCHEDULING).scheduler?.sleep(Number(millis))) run.state(CLOCK).elapsed += Math.max(0, Number(millis));
}

function start(thread: Thread, run: Run): void {
  const body = (): void => {
    run.invoke(thread, 'run');
    thread.isAlive = false;
  };
  thread.isAlive = true;
  if (!run.state(SCHEDULING).scheduler?.start(body)) run.reached(run.unknown(ONE_THREAD), 'branch');
}

function compareAndSet(cell: Cell, expected: Value, value: Value): boolean {
  const isExpected = cell.value === cell.widened(expected);
  if (isExpected) cell.exchange(value);
  return isExpected;
}

function atomicClass(key: AtomicKey, zero: Value): Declaration {
  const create = (value: Value): Cell => {
    const cell = new Cell(`${ATOMIC}.${key}`, zero);
    cell.exchange(value);
    return cell;
  };
  return libraryClass(
    ATOMIC,
    key,
    {},
    {
      'new(V initialValue = _)': (value) => create(value ?? zero),
      'V get()': (cell) => cell.value,
      'void set(V value)': (cell, value) => cell.exchange(value),
      'void lazySet(V value)': (cell, value) => cell.exchange(value),
      'V getAndSet(V value)': (cell, value) => cell.exchange(value),
      'boolean compareAndSet(V expected, V value)': compareAndSet,
      'V updateAndGet(JavaFunction update)': (cell, update, run) => cell.update(applying(update, run)(cell.value)),
      'V getAndUpdate(JavaFunction update)': (cell, update, run) => cell.exchange(applying(update, run)(cell.value)),
      'String toString()': (cell, run) => describe(cell.value, run),
    },
  );
}

function counterMembers(key: 'AtomicInteger' | 'AtomicLong'): Declaration {
  return membersOf(key, {
    'Number incrementAndGet()': (cell) => cell.update(sum([cell.value, 1])),
    'Number decrementAndGet()': (cell) => cell.update(sum([cell.value, -1])),
    'Number addAndGet(Number delta)': (cell, delta) => cell.update(sum([cell.value, delta])),
    'Number getAndIncrement()': (cell) => cell.exchange(sum([cell.value, 1])),
    'Number getAndDecrement()': (cell) => cell.exchange(sum([cell.value, -1])),
    'Number getAndAdd(Number delta)': (cell, delta) => cell.exchange(sum([cell.value, delta])),
    'Integer intValue()': ({ value }) => (value instanceof Unknown ? value : castNumber(value, 'int')),
  });
}

function referenceClass(key: 'WeakReference' | 'SoftReference'): Declaration {
  return libraryClass(
    'java.lang.ref',
    key,
    { extends: 'Reference' },
    {
      'new(T referent)': (referent) => new Cell(`java.lang.ref.${key}`, referent),
    },
  );
}

function localValue(local: ThreadLocal, run: Run): Value {
  if (local.value === undefined) local.value = run.invoke(local, 'initialValue');
  return local.value;
}

export const concurrencyDeclarations: readonly Declaration[] = [
  atomicClass('AtomicInteger', 0),
  atomicClass('AtomicLong', 0n),
  atomicClass('AtomicBoolean', false),
  atomicClass('AtomicReference', null),
  counterMembers('AtomicInteger'),
  counterMembers('AtomicLong'),
  libraryClass(
    'java.lang.ref',
    'Reference',
    {},
    {
      'T get()': (reference) => reference.value,
      'void clear()': (reference) => reference.exchange(null),
    },
  ),
  referenceClass('WeakReference'),
  referenceClass('SoftReference'),
  libraryClass(
    'java.lang',
    'ThreadLocal',
    { host: ThreadLocal },
    {
      'new()': () => new ThreadLocal(null),
      'static ThreadLocal withInitial(Supplier supplier)': (supplier) => new ThreadLocal(supplier),
      'T initialValue()': ({ supplier }, run) => supplier && run.invoke(supplier, 'get'),
      'T get()': localValue,
      'void set(T value)': (local, value) => (local.value = value),
      'void remove()': (local) => (local.value = undefined),
      'T getOrSet(Function defaultValue)': (local, fallback, run) =>
        localValue(local, run) ?? (local.value = fallback.call()),
    },
  ),
  libraryClass(
    'java.lang',
    'Thread',
    { host: Thread, implements: ['Runnable'], withheld: { join: ONE_THREAD } },
    {
      'new(Runnable? task = null)': (task) => new Thread('Thread-0', task),
      'new(Runnable? task, String name)': (task, name) => new Thread(name, task),
      'new(String name)': (name) => new Thread(name),
      'static Thread currentThread()': (run) => run.state(MAIN_THREAD),
      'static void sleep(long millis)': sleep,
      'static boolean interrupted()': (run) => {
        const thread = run.state(MAIN_THREAD);
        const { isInterrupted } = thread;
        thread.isInterrupted = false;
        return isInterrupted;
      },
      'void start()': start,
      'void interrupt()': (thread) => (thread.isInterrupted = true),
      'boolean isInterrupted()': (thread) => thread.isInterrupted,
      'void run()': ({ task }, run) => task && run.invoke(task, 'run'),
      'String getName()': (thread) => thread.name,
      'void setName(String name)': (thread, name) => (thread.name = name),
      'boolean isDaemon()': (thread) => thread.isDaemon,
      'void setDaemon(boolean on)': (thread, on) => (thread.isDaemon = on),
      'boolean isAlive()': (thread) => thread.isAlive,
    },
  ),
  topLevel('kotlin.concurrent', {
    'Thread thread(boolean start = true, boolean isDaemon = false, String name = "Thread-0", Runnable block)': (
      starts,
      isDaemon,
      name,
      block,
      run,
    ) => {
      const thread = Object.assign(new Thread(name, block), { isDaemon });
      if (starts) start(thread, run);
      return thread;
    },
  }),
  libraryClass(
    'java.util.concurrent.locks',
    'Lock',
    { isInterface: true },
    {
      'void lock()': () => undefined,
      'void unlock()': () => undefined,
      'boolean tryLock()': () => true,
      'R withLock(Function action)': (_, action) => action.call(),
    },
  ),
  libraryClass(
    'java.util.concurrent.locks',
    'ReentrantLock',
    { implements: ['Lock'] },
    {
      'new(boolean fair = false)': () => ({ javaClass: 'java.util.concurrent.locks.ReentrantLock' }),
    },
  ),
];
