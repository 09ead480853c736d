import type { InputValues, Touch } from '../trace/input';
import type { Choices } from './protocol';

export const DRAWER_TABS = ['steps', 'objects', 'inputs', 'output'] as const;
export type DrawerTab = (typeof DRAWER_TABS)[number];

/** The canvas point in the middle of the picture, and screen pixels for each canvas pixel. */
export interface SavedCamera {
  readonly x: number;
  readonly y: number;
  readonly scale: number;
}

/** What VS Code keeps for the panel across a reload. The page writes it; the page and the host both read it. */
export interface SavedState {
  readonly version: 1;
  readonly file?: string;
  readonly target?: string;
  readonly pinned: boolean;
  readonly choices: Choices;
  readonly step?: number;
  readonly camera?: SavedCamera;
  readonly tab?: DrawerTab;
}

type Fields = Readonly<Record<string, unknown>>;

/** Keeps every field that it understands, so that damaged state, or that of a later version, still opens. */
export function readSavedState(stored: unknown): SavedState {
  const fields = fieldsOf(stored);
  const choices = fieldsOf(fields.choices);
  return {
    version: 1,
    file: textOf(fields.file),
    target: textOf(fields.target),
    pinned: fields.pinned === true,
    choices: {
      inputs: inputsOf(choices.inputs),
      allValuesOf: textOf(choices.allValuesOf),
      touches: Array.isArray(choices.touches) ? choices.touches.filter(isTouch) : [],
    },
    step: Number.isInteger(fields.step) ? Number(fields.step) : undefined,
    camera: cameraOf(fields.camera),
    tab: DRAWER_TABS.find((tab) => tab === fields.tab),
  };
}

function fieldsOf(value: unknown): Fields {
  return typeof value === 'object' && value !== null ? (value as Fields) : {};
}

function textOf(value: unknown): string | undefined {
  return typeof value === 'string' ? value : undefined;
}

function inputsOf(value: unknown): InputValues {
  const entries = Object.entries(fieldsOf(value));
  return Object.fromEntries(entries.filter((entry): entry is [string, string] => typeof entry[1] === 'string'));
}

function isTouch(value: unknown): value is Touch {
  const { action, x, y, time } = fieldsOf(value);
  return ['down', 'move', 'up', 'cancel'].some((known) => known === action) && [x, y, time].every(Number.isFinite);
}

function cameraOf(value: unknown): SavedCamera | undefined {
  const { x, y, scale } = fieldsOf(value);
  if (![x, y, scale].every(Number.isFinite) || Number(scale) <= 0) return undefined;
  return { x: Number(x), y: Number(y), scale: Number(scale) };
}
