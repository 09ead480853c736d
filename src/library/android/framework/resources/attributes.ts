import { dimensionLiteral, fractionLiteral, pixelSizeOf } from '../../../../project/resources/literals';
import type { Resolved, StyleItems } from '../../../../project/resources/resolver';
import type { XmlNode } from '../../../../project/resources/xml';
import type { Bounds } from '../../../../trace/geometry';
import { numberIn, stringIn, type Theme } from './app-resources';
import { type AttributeKind, chosenAttribute } from './attribute-inputs';
import { colorsIn, type ColorStateList } from './color-state-list';
import { nameOfReference } from './ids';

/** The attributes of one XML element. Those of the previewed view double as inputs. */
export class AttributeSet {
  constructor(
    readonly values: ReadonlyMap<string, string> = new Map(),
    readonly isPreviewed = false,
  ) {}
}

export interface StyleDefaults {
  readonly styleAttribute: number;
  readonly styleResource: number;
}

/** Typed values by attribute name. Each reader gives undefined for an attribute that is not set. */
export class Attributes {
  /** `offersInput` says for which attributes the panel gets a control. */
  constructor(
    readonly theme: Theme,
    private readonly textOf: (name: string) => string | undefined,
    private readonly offersInput: (name: string) => boolean = () => false,
  ) {}

  static ofElement(node: XmlNode, theme: Theme): Attributes {
    return new Attributes(theme, (name) => node.attributes.get(name));
  }

  /** Android's order: the element, its style, the default style, then the theme. */
  static styled(
    theme: Theme,
    set: AttributeSet | null,
    defaults: StyleDefaults,
    offered?: readonly string[],
  ): Attributes {
    const { resolver, ids } = theme.resources;
    const styleNamed = (text: string | undefined): StyleItems | undefined => {
      const reference = text === undefined ? undefined : theme.resolve(text).reference;
      return reference?.startsWith('style/') ? resolver.style(nameOfReference(reference)) : undefined;
    };
    const styleAttribute = ids.attributeOf(defaults.styleAttribute);
    const layers = [
      set?.values,
      styleNamed(set?.values.get('style')),
      styleNamed(styleAttribute && `?${styleAttribute}`) ?? theme.resources.styleOf(defaults.styleResource),
    ];
    const textOf = (name: string): string | undefined =>
      layers.find((layer) => layer?.has(name))?.get(name) ??
      (offered ? undefined : resolver.themeText(name, theme.items));
    return new Attributes(theme, textOf, (name) => (set?.isPreviewed ?? false) && (offered?.includes(name) ?? true));
  }

  /** `kind` and `fallback` shape the input's control: what the code reads the attribute as, and its default. */
  value(name: string, kind?: AttributeKind, fallback?: number | boolean): Resolved {
    const written = this.theme.resolve(this.textOf(name) ?? '@null');
    return (
      (this.offersInput(name) ? chosenAttribute({ name, kind, written, fallback }, this.theme) : undefined) ?? written
    );
  }

  /** One that is set gets its input from the reading that follows, which knows better what kind it is. */
  has(name: string): boolean {
    return this.value(name, 'presence').kind !== 'nothing' || this.value(name).kind !== 'nothing';
  }

  colors(name: string, fallback?: number): ColorStateList | undefined {
    return this.read(name, 'color', fallback, (value) => colorsIn(value, this.theme));
  }

  color(name: string, fallback?: number): number | undefined {
    return this.colors(name, fallback)?.defaultColor;
  }

  pixels(name: string, fallback?: number): number | undefined {
    return this.read(
      name,
      'dimension',
      fallback,
      (value) => this.theme.pixelsIn(value) ?? this.constantIn(name, value),
    );
  }

  pixelSize(name: string, fallback?: number): number | undefined {
    const pixels = this.pixels(name, fallback);
    return pixels === undefined ? undefined : pixelSizeOf(pixels);
  }

  int(name: string, fallback?: number): number | undefined {
    const number = this.read(
      name,
      'integer',
      fallback,
      (value) => this.constantIn(name, value) ?? looseNumberIn(value),
    );
    return number === undefined ? undefined : Math.trunc(number);
  }

  float(name: string, fallback?: number): number | undefined {
    return this.read(name, 'float', fallback, (value) => looseNumberIn(value) ?? fractionIn(value, 1, 1));
  }

  fraction(name: string, base: number, parentBase: number, fallback?: number): number | undefined {
    return this.read(name, 'fraction', fallback, (value) => fractionIn(value, base, parentBase) ?? numberIn(value));
  }

  boolean(name: string, fallback?: boolean): boolean | undefined {
    const number = this.read(name, 'boolean', fallback, numberIn);
    return number === undefined ? undefined : number !== 0;
  }

  string(name: string): string | undefined {
    return stringIn(this.value(name, 'string'));
  }

  /** As TypedArray.getString has it: a build has turned an enum's name into its number. */
  coercedString(name: string): string | undefined {
    const value = this.value(name, 'string');
    return this.constantIn(name, value)?.toString() ?? stringIn(value);
  }

  /** The one of `words` that the attribute spells, in any letter case. Any other is reported. */
  word<T extends string>(name: string, words: readonly T[]): T | undefined {
    const text = this.string(name);
    const word = words.find((each) => each.toLowerCase() === text?.toLowerCase());
    if (text !== undefined && word === undefined) {
      const message = `The attribute ${name} is "${text}", which is none of ${words.join(', ').toLowerCase()}, so its default is used.`;
      this.theme.resources.report('broken-resource', message);
    }
    return word;
  }

  /** Four sizes, such as a padding. `nameFor` gives the attribute of a side, and for '' the one for all sides. */
  edges(nameFor: (side: string) => string, fallback: Bounds = [0, 0, 0, 0]): Bounds {
    const first = (...sides: string[]): number | undefined =>
      sides.reduce<number | undefined>((size, side) => size ?? this.pixelSize(nameFor(side)), undefined);
    return [
      first('Start', '', 'Horizontal', 'Left') ?? fallback[0],
      first('', 'Vertical', 'Top') ?? fallback[1],
      first('End', '', 'Horizontal', 'Right') ?? fallback[2],
      first('', 'Vertical', 'Bottom') ?? fallback[3],
    ];
  }

  resourceId(name: string): number | undefined {
    const { reference } = this.value(name, 'reference');
    return reference === undefined ? undefined : this.theme.resources.ids.idOf(reference);
  }

  private read<T>(
    name: string,
    kind: AttributeKind,
    fallback: number | boolean | undefined,
    convert: (value: Resolved) => T | undefined,
  ): T | undefined {
    const value = this.value(name, kind, fallback);
    const converted = value.kind === 'nothing' ? undefined : convert(value);
    if (converted === undefined && value.kind !== 'nothing') {
      const shown = value.kind === 'literal' ? `"${value.text}"` : `@${value.reference}`;
      this.theme.resources.report(
        'broken-resource',
        `The attribute ${name} is ${shown}, which is no ${kind}, so its default is used.`,
      );
    }
    return converted;
  }

  /** An enum's name, or flags joined by `|`. */
  private constantIn(name: string, value: Resolved): number | undefined {
    if (value.kind !== 'literal' || !/^[a-z_]/i.test(value.text)) return undefined;
    const { constants } = this.theme.resources.resolver.attribute(name);
    const parts = value.text.split('|').map((part) => constants.get(part.trim()));
    return parts.every((part) => part !== undefined) ? parts.reduce((flags, part) => flags | part) : undefined;
  }
}

function looseNumberIn(value: Resolved): number | undefined {
  return numberIn(value) ?? (value.kind === 'literal' ? dimensionLiteral(value.text)?.amount : undefined);
}

function fractionIn(value: Resolved, base: number, parentBase: number): number | undefined {
  return value.kind === 'literal' ? fractionLiteral(value.text, base, parentBase) : undefined;
}
