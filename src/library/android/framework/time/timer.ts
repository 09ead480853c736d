/** java.util.Timer. A preview has one thread, so its tasks run on the main one. */
import { type Declaration, extensions, libraryClass, topLevel } from '../../../../interpreter/declare';
import type { Run } from '../../../../interpreter/run';
import type { Callable } from '../../../../interpreter/values';
import { JvmException } from '../../../../jvm/exception';
import { LOOPER } from './looper';

declare module '../../../../interpreter/declare' {
  interface HostTypes {
    Timer: Timer;
    TimerTask: TimerTask;
  }
}

class TimerTask {
  isCancelled = false;

  constructor(readonly action?: Callable) {}
}

class Timer {
  schedule(task: TimerTask, delay: bigint, period: bigint | undefined, run: Run): TimerTask {
    if (delay < 0n) throw new JvmException('IllegalArgumentException', 'Negative delay.');
    if (period !== undefined && period <= 0n)
      throw new JvmException('IllegalArgumentException', 'Non-positive period.');
    const looper = run.state(LOOPER);
    const action = (): void => {
      if (task.isCancelled) return;
      if (period !== undefined) looper.post({ owner: this, action }, Number(period));
      run.invoke(task, 'run');
    };
    looper.post({ owner: this, action }, Number(delay));
    return task;
  }
}

function repeating(
  _name: string | null,
  _daemon: boolean,
  delay: bigint,
  period: bigint,
  action: Callable,
  run: Run,
): Timer {
  const timer = new Timer();
  timer.schedule(new TimerTask(action), delay, period, run);
  return timer;
}

export const timerDeclarations: readonly Declaration[] = [
  libraryClass(
    'java.util',
    'TimerTask',
    { host: TimerTask, implements: ['Runnable'] },
    {
      'new()': () => new TimerTask(),
      'void run()': (task) => task.action?.callOn(task),
      'boolean cancel()': (task) => !task.isCancelled && (task.isCancelled = true),
    },
  ),
  libraryClass(
    'java.util',
    'Timer',
    { host: Timer },
    {
      'new(Object... nameAndDaemon)': () => new Timer(),
      'void schedule(TimerTask task, long delay, long period = _)': (timer, task, delay, period, run) =>
        timer.schedule(task, delay, period, run),
      'void scheduleAtFixedRate(TimerTask task, long delay, long period)': (timer, task, delay, period, run) =>
        timer.schedule(task, delay, period, run),
      'void cancel()': (timer, run) => run.state(LOOPER).remove(timer),
    },
  ),
  extensions('kotlin.concurrent', 'Timer', {
    'TimerTask schedule(long delay, long period = _, Function action)': (timer, delay, period, action, run) =>
      timer.schedule(new TimerTask(action), delay, period, run),
  }),
  topLevel('kotlin.concurrent', {
    'TimerTask timerTask(Function action)': (action) => new TimerTask(action),
    'Timer timer(String? name = null, boolean daemon = false, long initialDelay = 0, long period, Function action)':
      repeating,
    'Timer fixedRateTimer(String? name = null, boolean daemon = false, long initialDelay = 0, long period, Function action)':
      repeating,
  }),
];
