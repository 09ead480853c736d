import { withAlpha } from '../../../../graphics/color/color-int';
import { type Declaration, libraryClass } from '../../../../interpreter/declare';
import type { Resolved } from '../../../../project/resources/resolver';
import type { XmlNode } from '../../../../project/resources/xml';
import { numberIn, type Theme } from './app-resources';
import { statesMatch, stateSpecOf } from './state-set';

declare module '../../../../interpreter/declare' {
  interface HostTypes {
    ColorStateList: ColorStateList;
  }
}

/** What Android draws for a selector's item that has no colour. */
const MAGENTA = 0xffff00ff | 0;

const SAMPLE_COLOR = 0xff3366cc | 0;

interface StateColor {
  readonly spec: readonly number[];
  readonly color: number;
}

export class ColorStateList {
  constructor(readonly items: readonly StateColor[]) {}

  static of(color: number): ColorStateList {
    return new ColorStateList([{ spec: [], color }]);
  }

  static from(color: number | ColorStateList): ColorStateList {
    return typeof color === 'number' ? ColorStateList.of(color) : color;
  }

  get defaultColor(): number {
    return (this.items.findLast(({ spec }) => spec.length === 0) ?? this.items.at(0))?.color ?? MAGENTA;
  }

  get isStateful(): boolean {
    return (this.items.at(0)?.spec.length ?? 0) > 0;
  }

  colorFor(states: Int32Array | null, fallback = this.defaultColor): number {
    return this.items.find(({ spec }) => statesMatch(spec, states))?.color ?? fallback;
  }
}

export function withAlphaScaled(color: number, factor: number): number {
  const alpha = Math.max(0, Math.min(255, Math.trunc((color >>> 24) * factor + 0.5)));
  return withAlpha(color, alpha);
}

export function colorsIn(value: Resolved, theme: Theme): ColorStateList | undefined {
  if (value.kind !== 'file') {
    const color = numberIn(value);
    return color === undefined ? undefined : ColorStateList.of(color | 0);
  }
  const { resources } = theme;
  const root = value.path.endsWith('.xml') ? resources.table.xml(value.path) : undefined;
  if (root?.tag !== 'selector') return undefined;
  return resources.withoutCycles(
    value.path,
    () => new ColorStateList(root.children.map((item) => itemOf(item, theme))),
  );
}

function itemOf(item: XmlNode, theme: Theme): StateColor {
  const { attributes } = item;
  const color = colorsIn(theme.resolve(attributes.get('android:color') ?? '@null'), theme)?.defaultColor ?? MAGENTA;
  const alpha = numberIn(theme.resolve(attributes.get('android:alpha') ?? attributes.get('alpha') ?? '1')) ?? 1;
  return { spec: stateSpecOf(item, theme.resources.ids), color: withAlphaScaled(color, alpha) };
}

export const colorStateListDeclarations: readonly Declaration[] = [
  libraryClass(
    'android.content.res',
    'ColorStateList',
    { host: ColorStateList, standIn: () => ColorStateList.of(SAMPLE_COLOR) },
    {
      'new(int[][] states, int[] colors)': (states, colors) =>
        new ColorStateList(
          states.items.map((spec, index) => ({
            spec: spec instanceof Int32Array ? [...spec] : [],
            color: colors[index],
          })),
        ),
      'static ColorStateList valueOf(int color)': (color) => ColorStateList.of(color),
      'int getDefaultColor()': (list) => list.defaultColor,
      'int getColorForState(int[]? stateSet, int defaultColor)': (list, states, fallback) =>
        list.colorFor(states, fallback),
      'boolean isStateful()': (list) => list.isStateful,
      'boolean isOpaque()': (list) => list.items.every(({ color }) => color >>> 24 === 0xff),
      'ColorStateList withAlpha(int alpha)': (list, alpha) =>
        new ColorStateList(list.items.map(({ spec, color }) => ({ spec, color: withAlpha(color, alpha) }))),
      'boolean equals(Object other)': (list, other) =>
        other === list ||
        (other instanceof ColorStateList &&
          !list.isStateful &&
          !other.isStateful &&
          other.defaultColor === list.defaultColor),
    },
  ),
];
