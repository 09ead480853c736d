import { type Declaration, libraryClass } from '../../../../interpreter/declare';
import type { Run, StateKey } from '../../../../interpreter/run';
import type { Value } from '../../../../interpreter/values';
import { libraryInterface } from '../member-tables';

declare module '../../../../interpreter/declare' {
  interface HostTypes {
    ViewTreeObserver: Window;
  }
}

/** What all the views of a run share. It is the host of ViewTreeObserver. */
export class Window {
  needsLayout = false;
  needsDraw = false;
  readonly globalLayoutListeners = new Set<Value>();
  readonly preDrawListeners = new Set<Value>();

  constructor(private readonly run: Run) {}

  afterLayout(): void {
    for (const listener of [...this.globalLayoutListeners]) this.run.invoke(listener, 'onGlobalLayout');
  }

  beforeDraw(): void {
    for (const listener of [...this.preDrawListeners]) this.run.invoke(listener, 'onPreDraw');
  }
}

export const WINDOW: StateKey<Window> = { create: (run) => new Window(run) };

export const windowDeclarations: readonly Declaration[] = [
  libraryInterface('android.view', 'ViewTreeObserver.OnGlobalLayoutListener', ['void onGlobalLayout()']),
  libraryInterface('android.view', 'ViewTreeObserver.OnPreDrawListener', ['boolean onPreDraw()']),
  libraryClass(
    'android.view',
    'ViewTreeObserver',
    { host: Window },
    {
      'boolean isAlive()': () => true,
      'void addOnGlobalLayoutListener(ViewTreeObserver.OnGlobalLayoutListener listener)': (window, listener) =>
        window.globalLayoutListeners.add(listener),
      'void removeOnGlobalLayoutListener(Object victim)': (window, listener) =>
        window.globalLayoutListeners.delete(listener),
      'void removeGlobalOnLayoutListener(Object victim)': (window, listener) =>
        window.globalLayoutListeners.delete(listener),
      'void addOnPreDrawListener(ViewTreeObserver.OnPreDrawListener listener)': (window, listener) =>
        window.preDrawListeners.add(listener),
      'void removeOnPreDrawListener(Object victim)': (window, listener) => window.preDrawListeners.delete(listener),
    },
  ),
];
