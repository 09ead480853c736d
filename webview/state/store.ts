import { useLayoutEffect, useState } from 'preact/hooks';
import { NO_CHOICES, type Choices, type Subject, type ToPanel } from '../../src/panel/protocol';
import type { DrawerTab } from '../../src/panel/saved-state';
import type { Camera } from '../../src/render/overlay/camera';
import type { Display } from '../../src/render/overlay/scene';
import type { Bounds } from '../../src/trace/geometry';
import type { Trace } from '../../src/trace/trace';
import type { Cut } from '../painting/worker-jobs';

export interface Shown {
  readonly run: number;
  readonly subject: Subject;
  readonly traces: readonly Trace[];
}

/** Why there is no picture, or why the one that shows is out of date. */
export type Obstacle = Extract<ToPanel, { type: 'invalid' | 'empty' | 'fault' }>;

/** What belongs to one target's picture, and is forgotten with it. */
export interface PictureState {
  readonly variant: number;
  /** Absent while the finished picture shows. */
  readonly step?: number;
  /** A step that merely follows the cursor is let go at the next edit, so that what one types is always seen. */
  readonly followsCursor: boolean;
  readonly playing?: 'steps' | 'time';
  readonly switchedOff: ReadonlySet<number>;
  readonly display: Display;
  /** What is fitted into the view. It stays as it is while one types. */
  readonly frame?: Bounds;
  /** Set once the user has zoomed or panned. */
  readonly camera?: Camera;
  readonly refitsAtNextRun: boolean;
  /** The offscreen bitmap that shows in place of the canvas, by its index among the objects. */
  readonly bitmap?: number;
  readonly isTouching: boolean;
  readonly filterText: string;
  readonly filterObject?: string;
}

export interface PanelState extends PictureState {
  readonly shown?: Shown;
  /** Set while the picture of one of the shown traces lacks its end. */
  readonly cutShort?: { readonly trace: Trace; readonly cut: Cut };
  readonly choices: Choices;
  readonly obstacle?: Obstacle;
  readonly isRunning: boolean;
  readonly pinned: boolean;
  readonly visible: boolean;
  readonly tab?: DrawerTab;
  readonly notice?: { readonly text: string };
}

export const FRESH_PICTURE: PictureState = {
  variant: 0,
  step: undefined,
  followsCursor: false,
  playing: undefined,
  switchedOff: new Set(),
  display: {},
  frame: undefined,
  camera: undefined,
  refitsAtNextRun: false,
  bitmap: undefined,
  isTouching: false,
  filterText: '',
  filterObject: undefined,
};

let state: PanelState = { ...FRESH_PICTURE, choices: NO_CHOICES, isRunning: false, pinned: false, visible: true };
const listeners = new Set<() => void>();

export function current(): PanelState {
  return state;
}

export function update(changes: Partial<PanelState>): void {
  state = { ...state, ...changes };
  for (const listener of listeners) listener();
}

export function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** The state as it is, except that a hidden panel keeps the last that it showed and so does no work. */
export function usePanelState(): PanelState {
  const [rendered, setRendered] = useState(state);
  useLayoutEffect(() => subscribe(() => setRendered((last) => (state.visible || last.visible ? state : last))), []);
  return rendered;
}

/** The trace of the variant that the timeline is on. */
export function currentTrace(): Trace | undefined {
  return state.shown?.traces[state.variant];
}

export function changeDisplay(changes: Display): void {
  update({ display: { ...state.display, ...changes } });
}
