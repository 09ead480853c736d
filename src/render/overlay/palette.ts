import type { Trace } from '../../trace/trace';

export interface Theme {
  readonly background: string;
  readonly foreground: string;
  readonly isDark: boolean;
}

export const LIGHT_THEME: Theme = { background: '#f6f7f9', foreground: '#3b3f46', isDark: false };

/** Each stands out from white and carries white text. */
const OBJECT_COLORS = ['#1f6feb', '#c9510c', '#16833f', '#b135c7', '#0a7f93', '#d62f55', '#8d6e00', '#6e56e8'];
export const NEUTRAL = '#6e7681';
export const BEFORE_COLOR = '#4a5058';
export const GRID_COLOR = '#808890';
export const X_AXIS_COLOR = '#d62f2f';
export const Y_AXIS_COLOR = '#16833f';
export const SELECTION_COLOR = '#1f6feb';
export const CLIP_COLOR = '#b135c7';

/** What marks are drawn on: the paper, or where there is none the theme's background. */
export interface Ground {
  readonly color: string;
  readonly isDark: boolean;
}

/** A colour of this palette, made lighter for a dark ground. */
export function inkOn({ isDark }: Ground, color: string): string {
  if (!isDark) return color;
  const lighten = (channel: string): string => Math.min(255, Math.round(70 + parseInt(channel, 16))).toString(16);
  return color.replace(/[\da-f]{2}/g, lighten);
}

/** Objects of one name, such as those that a loop makes, count as one; so do the temporaries of one class. */
export function objectKey(trace: Trace, object: number): string {
  const { name, className } = trace.objects[object];
  return name ?? className;
}

/**
 * The name picks the colour, so that adding a variable elsewhere does not repaint the others. `keys` lists all that
 * need one, oldest first; a key whose colour is taken gets the next that is free.
 */
export function assignColors(keys: Iterable<string>): Map<string, string> {
  const colors = new Map<string, string>();
  const taken = new Set<number>();
  for (const key of keys) {
    if (taken.size === OBJECT_COLORS.length) taken.clear();
    let slot = [...key].reduce((hash, letter) => (hash * 31 + letter.charCodeAt(0)) % 65521, 0) % OBJECT_COLORS.length;
    while (taken.has(slot)) slot = (slot + 1) % OBJECT_COLORS.length;
    taken.add(slot);
    colors.set(key, OBJECT_COLORS[slot]);
  }
  return colors;
}
