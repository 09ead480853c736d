import { type Declaration, extensions, libraryClass } from '../../../../interpreter/declare';
import type { Callable, Value } from '../../../../interpreter/values';
import { libraryInterface } from '../member-tables';
import type { Animator, AnimatorEvent } from './animator';

declare module '../../../../interpreter/declare' {
  interface HostTypes {
    AnimatorListenerAdapter: ListenerAdapter;
  }
}

const PACKAGE = 'android.animation';

/** An AnimatorListenerAdapter. Those that the KTX extensions make carry their lambdas. */
export class ListenerAdapter {
  constructor(readonly callbacks: Partial<Record<AnimatorEvent, Callable | null>> = {}) {}
}

export function withoutListener(listeners: readonly Value[], listener: Value): Value[] {
  return listeners.filter((other) => other !== listener);
}

function listen(animator: Animator, callbacks: ListenerAdapter['callbacks']): ListenerAdapter {
  const adapter = new ListenerAdapter(callbacks);
  animator.listeners.push(adapter);
  animator.pauseListeners.push(adapter);
  return adapter;
}

function relay(event: AnimatorEvent): (adapter: ListenerAdapter, animator: Animator | null) => unknown {
  return (adapter, animator) => adapter.callbacks[event]?.call(animator);
}

function callbacks(...events: AnimatorEvent[]): string[] {
  return events.map((event) => `void onAnimation${event}(Animator? animation)`);
}

export const animatorListenerDeclarations: readonly Declaration[] = [
  libraryInterface(PACKAGE, 'Animator.AnimatorListener', callbacks('Start', 'End', 'Cancel', 'Repeat')),
  libraryInterface(PACKAGE, 'Animator.AnimatorPauseListener', callbacks('Pause', 'Resume')),
  libraryInterface(PACKAGE, 'ValueAnimator.AnimatorUpdateListener', [
    'void onAnimationUpdate(ValueAnimator animation)',
  ]),
  libraryClass(
    PACKAGE,
    'AnimatorListenerAdapter',
    { host: ListenerAdapter, implements: ['Animator.AnimatorListener', 'Animator.AnimatorPauseListener'] },
    {
      'new()': () => new ListenerAdapter(),
      'void onAnimationStart(Animator? animation)': relay('Start'),
      'void onAnimationEnd(Animator? animation)': relay('End'),
      'void onAnimationCancel(Animator? animation)': relay('Cancel'),
      'void onAnimationRepeat(Animator? animation)': relay('Repeat'),
      'void onAnimationPause(Animator? animation)': relay('Pause'),
      'void onAnimationResume(Animator? animation)': relay('Resume'),
    },
  ),
  extensions('androidx.core.animation', 'Animator', {
    'AnimatorListenerAdapter doOnStart(Function action)': (animator, Start) => listen(animator, { Start }),
    'AnimatorListenerAdapter doOnEnd(Function action)': (animator, End) => listen(animator, { End }),
    'AnimatorListenerAdapter doOnCancel(Function action)': (animator, Cancel) => listen(animator, { Cancel }),
    'AnimatorListenerAdapter doOnRepeat(Function action)': (animator, Repeat) => listen(animator, { Repeat }),
    'AnimatorListenerAdapter doOnPause(Function action)': (animator, Pause) => listen(animator, { Pause }),
    'AnimatorListenerAdapter doOnResume(Function action)': (animator, Resume) => listen(animator, { Resume }),
    'AnimatorListenerAdapter addListener(Function? onEnd = null, Function? onStart = null, Function? onCancel = null, Function? onRepeat = null)':
      (animator, End, Start, Cancel, Repeat) => listen(animator, { End, Start, Cancel, Repeat }),
  }),
];
