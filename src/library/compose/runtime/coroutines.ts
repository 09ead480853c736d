/** As much of kotlinx.coroutines as animation needs. Every dispatcher is the one virtual thread. */
import { type Declaration, libraryClass, topLevel, typeAlias } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import { type Callable, Unknown, type Value } from '../../../interpreter/values';
import { uptimeMillis } from '../../android/framework/time/looper';
import { GrowableList } from '../../java/collections/list';
import { ANIMATION_CORE, COROUTINES, RUNTIME } from '../packages';
import { Job, SCHEDULER } from './scheduler';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    CoroutineScope: CoroutineScope;
    Job: Job;
    CoroutineDispatcher: Dispatcher;
  }
}

const NANOS_PER_MILLI = 1_000_000n;

export class CoroutineScope {
  constructor(readonly job: Job) {}
}

class Dispatcher {
  readonly javaClass = `${COROUTINES}.CoroutineDispatcher`;
}

const DISPATCHER = new Dispatcher();

function launch(scope: CoroutineScope, _context: unknown, start: Value | undefined, block: Callable, run: Run): Job {
  if (start instanceof Unknown) run.reached(start, 'branch');
  return run.state(SCHEDULER).launch((job) => block.callOn(new CoroutineScope(job)), scope.job);
}

function join(job: Job, run: Run): Value {
  run.state(SCHEDULER).waitUntil(job.endsAt);
  return job.result;
}

/** Runs a block in the calling coroutine, and then waits for whatever it launched. */
function inScope(block: Callable, run: Run): Value {
  const scheduler = run.state(SCHEDULER);
  const job = new Job(scheduler.current);
  job.result = block.callOn(new CoroutineScope(job));
  job.bodyEndsAt = scheduler.now;
  return join(job, run);
}

function nextFrameMillis(run: Run): bigint {
  run.state(SCHEDULER).waitForFrame();
  return uptimeMillis(run);
}

const withFrameMillis = (onFrame: Callable, run: Run): Value => onFrame.call(nextFrameMillis(run));
const withFrameNanos = (onFrame: Callable, run: Run): Value => onFrame.call(nextFrameMillis(run) * NANOS_PER_MILLI);
const delay = (millis: bigint, run: Run): void =>
  run.state(SCHEDULER).waitUntil(run.state(SCHEDULER).now + Number(millis));

export const coroutineDeclarations: readonly Declaration[] = [
  libraryClass(
    COROUTINES,
    'CoroutineScope',
    { host: CoroutineScope, standIn: () => new CoroutineScope(new Job()) },
    {
      'new(Object context)': () => new CoroutineScope(new Job()),
      'Job launch(Object context = _, Object start = _, Function block)': launch,
      'Job async(Object context = _, Object start = _, Function block)': launch,
      'boolean isActive': ({ job }, run) => run.state(SCHEDULER).now < job.cancelTime,
      'void ensureActive()': ({ job }, run) =>
        run.state(SCHEDULER).now < job.cancelTime || run.state(SCHEDULER).waitForEver(),
      'void cancel()': ({ job }, run) => job.cancel(run.state(SCHEDULER).now),
    },
  ),
  libraryClass(
    COROUTINES,
    'Job',
    { host: Job },
    {
      'boolean isActive': (job, run) => run.state(SCHEDULER).now < job.endsAt,
      'boolean isCompleted': (job, run) => run.state(SCHEDULER).now >= job.endsAt,
      'boolean isCancelled': (job, run) => run.state(SCHEDULER).now >= job.cancelTime,
      'void cancel()': (job, run) => job.cancel(run.state(SCHEDULER).now),
      'void cancelAndJoin()': (job, run) => job.cancel(run.state(SCHEDULER).now),
      'void join()': join,
      'Object await()': join,
    },
  ),
  typeAlias(COROUTINES, 'Deferred', 'Job'),
  typeAlias(COROUTINES, 'CancellationException', 'CancellationException'),
  libraryClass(COROUTINES, 'CoroutineDispatcher', {}, { 'CoroutineDispatcher immediate': () => DISPATCHER }),
  libraryClass(
    COROUTINES,
    'Dispatchers',
    {},
    {
      'static CoroutineDispatcher Main': () => DISPATCHER,
      'static CoroutineDispatcher Default': () => DISPATCHER,
      'static CoroutineDispatcher IO': () => DISPATCHER,
    },
  ),
  topLevel(COROUTINES, {
    'void delay(long timeMillis)': delay,
    'void delay(KotlinDuration duration)': ({ nanos }, run) => delay(nanos / NANOS_PER_MILLI, run),
    'void yield()': (run) => run.tick(),
    'void awaitCancellation()': (run) => run.state(SCHEDULER).waitForEver(),
    'Object coroutineScope(Function block)': inScope,
    'Object supervisorScope(Function block)': inScope,
    'Object withContext(Object context, Function block)': (_, block, run) => inScope(block, run),
    'void joinAll(Job... jobs)': (jobs, run) => jobs.forEach((job) => join(job, run)),
    'List awaitAll(Job... deferreds)': (jobs, run) => new GrowableList(jobs.map((job) => join(job, run))),
  }),
  topLevel(`${COROUTINES}.android`, { 'long awaitFrame()': (run) => nextFrameMillis(run) * NANOS_PER_MILLI }),
  topLevel(RUNTIME, {
    'Object withFrameMillis(Function onFrame)': withFrameMillis,
    'Object withFrameNanos(Function onFrame)': withFrameNanos,
  }),
  topLevel(ANIMATION_CORE, {
    'Object withInfiniteAnimationFrameMillis(Function onFrame)': withFrameMillis,
    'Object withInfiniteAnimationFrameNanos(Function onFrame)': withFrameNanos,
  }),
];
