import type { Paint } from '../../../graphics/paint/paint';
import { PaintFlag } from '../../../graphics/paint/paint';
import { Typeface } from '../../../graphics/text/typeface';
import { type Declaration, libraryClass, libraryEnum } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import { EnumConstant, Unknown, type Value } from '../../../interpreter/values';
import { ACTIVITY } from '../../android/framework/content/context';
import { fontById } from '../../android/framework/resources/by-id';
import { newPaint } from '../graphics/paint';
import { GRAPHICS, TEXT } from '../packages';
import { quietlyAs } from '../results';
import { byName, computedMembers, computedTopLevel, type NamedValues, tableOf, words } from '../tables';
import { ComposeColor } from '../values/color';
import { Offset } from '../values/geometry';
import { densityOf, TextUnit } from '../values/units';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    TextStyle: TextStyle;
    FontWeight: FontWeight;
    FontFamily: FontFamily;
    ComposeFont: Font;
    Shadow: Shadow;
  }
}

const DEFAULT_SP = 14;
const NORMAL_WEIGHT = 400;

const PROPERTIES = words(`color fontSize fontWeight fontStyle fontSynthesis fontFamily fontFeatureSettings letterSpacing
  baselineShift textGeometricTransform localeList background textDecoration shadow drawStyle textAlign textDirection
  lineHeight textIndent platformStyle lineHeightStyle lineBreak hyphens textMotion brush alpha`);

// prettier-ignore
const WEIGHTS = { Thin: 100, ExtraLight: 200, Light: 300, Normal: 400, Medium: 500, SemiBold: 600, Bold: 700, ExtraBold: 800, Black: 900 };
const FAMILIES = {
  Default: 'sans-serif',
  SansSerif: 'sans-serif',
  Serif: 'serif',
  Monospace: 'monospace',
  Cursive: 'cursive',
};

export class FontWeight {
  private static readonly known = new Map<number, FontWeight>();

  constructor(readonly weight: number) {}

  static of(weight: number): FontWeight {
    const known = FontWeight.known.get(weight) ?? new FontWeight(weight);
    if (weight % 100 === 0) FontWeight.known.set(weight, known);
    return known;
  }
}

class Font {
  constructor(
    readonly id: number,
    readonly weight: number,
  ) {}
}

class FontFamily {
  constructor(readonly typefaceFor: (weight: number, run: Run) => Typeface) {}
}

class Shadow {
  constructor(
    readonly color: ComposeColor,
    readonly offset: Offset,
    readonly blurRadius: number,
  ) {}
}

function isSpecified(value: Value | undefined): boolean {
  if (value instanceof ComposeColor) return value.isSpecified;
  if (value instanceof TextUnit) return !Number.isNaN(value.value);
  return value !== undefined && value !== null;
}

export class TextStyle {
  constructor(readonly given: NamedValues = {}) {}

  merge(other: NamedValues): TextStyle {
    const specified = Object.entries(other).filter(([, value]) => isSpecified(value));
    return new TextStyle({ ...this.given, ...Object.fromEntries(specified) });
  }

  get unknown(): Unknown | undefined {
    return Object.values(this.given).find((value) => value instanceof Unknown);
  }

  constant(name: string): string | undefined {
    return quietlyAs(EnumConstant, this.given[name])?.name;
  }

  /** A length in pixels, where an em is the font's size. */
  pixels(name: 'fontSize' | 'letterSpacing' | 'lineHeight', run: Run): number | undefined {
    const length = quietlyAs(TextUnit, this.given[name]);
    if (!length || !isSpecified(length)) return undefined;
    if (length.unit === 'sp') return length.value * densityOf(run);
    return (
      length.value * ((name === 'fontSize' ? undefined : this.pixels('fontSize', run)) ?? DEFAULT_SP * densityOf(run))
    );
  }

  /** Everything but the ink. */
  paint(run: Run): Paint {
    const { fontWeight, fontFamily, shadow } = this.given;
    const paint = newPaint();
    const weight = quietlyAs(FontWeight, fontWeight)?.weight ?? NORMAL_WEIGHT;
    const typeface = quietlyAs(FontFamily, fontFamily)?.typefaceFor(weight, run) ?? Typeface.DEFAULT;
    paint.typeface = typeface.withWeight(weight, this.constant('fontStyle') === 'Italic');
    paint.textSize = this.pixels('fontSize', run) ?? DEFAULT_SP * densityOf(run);
    paint.letterSpacing = (this.pixels('letterSpacing', run) ?? 0) / paint.textSize || 0;
    paint.setFlag(PaintFlag.UNDERLINE_TEXT, this.constant('textDecoration') === 'Underline');
    paint.setFlag(PaintFlag.STRIKE_THRU_TEXT, this.constant('textDecoration') === 'LineThrough');
    if (shadow instanceof Shadow)
      paint.setShadowLayer(shadow.blurRadius || Number.EPSILON, ...shadow.offset.parts, shadow.color.argb);
    return paint;
  }
}

function fontFamily(fonts: readonly Font[]): FontFamily {
  return new FontFamily((weight, run) => {
    const [nearest] = fonts.toSorted((a, b) => Math.abs(a.weight - weight) - Math.abs(b.weight - weight));
    return fonts.length === 0 ? Typeface.DEFAULT : fontById(nearest.id, run.state(ACTIVITY).theme);
  });
}

const UNSPECIFIED: NamedValues = {
  color: ComposeColor.UNSPECIFIED,
  background: ComposeColor.UNSPECIFIED,
  fontSize: new TextUnit(NaN),
  letterSpacing: new TextUnit(NaN),
  lineHeight: new TextUnit(NaN),
};

export const textStyleDeclarations: readonly Declaration[] = [
  libraryClass(
    TEXT,
    'TextStyle',
    { host: TextStyle, standIn: () => new TextStyle() },
    {
      'static TextStyle Default': () => new TextStyle(),
      'TextStyle merge(TextStyle? other)': (style, other) => style.merge(other?.given ?? {}),
      'TextStyle plus(TextStyle other)': (style, other) => style.merge(other.given),
      'TextStyle toSpanStyle()': (style) => style,
    },
  ),
  computedMembers('TextStyle', {
    ...byName('new', PROPERTIES, (given) => new TextStyle(given)),
    ...byName(
      'TextStyle copy',
      PROPERTIES,
      (given, _, style: TextStyle) => new TextStyle({ ...style.given, ...given }),
    ),
    ...byName('TextStyle merge', PROPERTIES, (given, _, style: TextStyle) => style.merge(given)),
    ...tableOf(PROPERTIES, (name) => [
      `Object ${name}`,
      ({ given }: TextStyle) => given[name] ?? UNSPECIFIED[name] ?? null,
    ]),
  }),
  computedTopLevel(
    TEXT,
    byName('TextStyle SpanStyle', PROPERTIES, (given) => new TextStyle(given)),
  ),
  libraryClass(
    `${TEXT}.font`,
    'FontWeight',
    { host: FontWeight, standIn: () => FontWeight.of(NORMAL_WEIGHT) },
    { 'new(int weight)': FontWeight.of, 'int weight': ({ weight }) => weight },
  ),
  computedMembers('FontWeight', {
    ...tableOf(Object.entries(WEIGHTS), ([name, weight]) => [`static FontWeight ${name}`, () => FontWeight.of(weight)]),
    ...tableOf(Object.values(WEIGHTS), (weight) => [`static FontWeight W${weight}`, () => FontWeight.of(weight)]),
  }),
  libraryClass(
    `${TEXT}.font`,
    'ComposeFont',
    { name: 'Font', host: Font },
    {
      'new(int resId, FontWeight weight = _, FontStyle style = _)': (id, weight) =>
        new Font(id, weight?.weight ?? NORMAL_WEIGHT),
    },
  ),
  libraryClass(
    `${TEXT}.font`,
    'FontFamily',
    { host: FontFamily },
    {
      'new(ComposeFont... fonts)': fontFamily,
      'new(Typeface typeface)': (typeface) => new FontFamily(() => typeface),
    },
  ),
  computedMembers(
    'FontFamily',
    tableOf(Object.entries(FAMILIES), ([name, family]) => [
      `static FontFamily ${name}`,
      () => new FontFamily(() => Typeface.named(family)),
    ]),
  ),
  libraryEnum(`${TEXT}.font`, 'FontStyle', ['Normal', 'Italic']),
  libraryEnum(`${TEXT}.style`, 'TextAlign', ['Start', 'End', 'Left', 'Right', 'Center', 'Justify', 'Unspecified']),
  libraryEnum(`${TEXT}.style`, 'TextOverflow', ['Clip', 'Ellipsis', 'Visible']),
  libraryEnum(`${TEXT}.style`, 'TextDecoration', ['None', 'Underline', 'LineThrough']),
  libraryClass(
    GRAPHICS,
    'Shadow',
    { host: Shadow },
    {
      'new(ComposeColor color = _, Offset offset = _, float blurRadius = 0)': (
        color = ComposeColor.BLACK,
        offset = Offset.ZERO,
        radius,
      ) => new Shadow(color, offset, radius),
    },
  ),
];
