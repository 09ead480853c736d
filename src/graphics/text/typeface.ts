import { illegalArgument } from '../exceptions';

export const TypefaceStyle = { NORMAL: 0, BOLD: 1, ITALIC: 2, BOLD_ITALIC: 3 } as const;

const REGULAR = 400;
/** How much heavier the bold style makes a family. */
const BOLD_EXTRA = 300;
const BOLD_FROM = 600;

/** The system families that are not Roboto as it is bundled. Any other name gives the default, as on a device. */
const OTHER_FAMILIES = /^(serif|monospace|serif-monospace|casual|cursive|sans-serif-(condensed|smallcaps).*)$/;
const FAMILY_ALIASES = new Map([
  ...['times', 'times new roman', 'palatino', 'georgia', 'baskerville'].map((name) => [name, 'serif'] as const),
  ...['sans-serif-monospace', 'monaco', 'courier', 'courier new'].map((name) => [name, 'monospace'] as const),
]);
const WEIGHT_SUFFIXES = new Map([
  ['thin', 100],
  ['light', 300],
  ['medium', 500],
  ['black', 900],
]);

export interface FontFamily {
  readonly name: string;
  /** The weight of its normal style. */
  readonly baseWeight: number;
  /** A font file of the project. */
  readonly file?: Uint8Array;
}

export class Typeface {
  private static readonly system = new Map<string, Typeface>();

  static readonly DEFAULT = Typeface.named('sans-serif');
  static readonly DEFAULT_BOLD = Typeface.DEFAULT.withStyle(TypefaceStyle.BOLD);
  static readonly SANS_SERIF = Typeface.DEFAULT;
  static readonly SERIF = Typeface.named('serif');
  static readonly MONOSPACE = Typeface.named('monospace');

  /** For people: `sans-serif 700 italic`. */
  readonly description: string;

  private constructor(
    readonly family: FontFamily,
    readonly weight: number,
    readonly italic: boolean,
  ) {
    this.description = `${family.name} ${weight}${italic ? ' italic' : ''}`;
  }

  static named(familyName: string | null): Typeface {
    const name = FAMILY_ALIASES.get(familyName ?? '') ?? familyName ?? '';
    const baseWeight = WEIGHT_SUFFIXES.get(/^sans-serif.*-(\w+)$/.exec(name)?.[1] ?? '') ?? REGULAR;
    return Typeface.of({ name: OTHER_FAMILIES.test(name) ? name : 'sans-serif', baseWeight }, baseWeight, false);
  }

  /** Without `file` it stands for a font that could not be found, and draws as Roboto. */
  static fromFile(name: string, file: Uint8Array | undefined): Typeface {
    return new Typeface({ name, baseWeight: REGULAR, file }, REGULAR, false);
  }

  /** Equal system typefaces are one object. */
  private static of(family: FontFamily, weight: number, italic: boolean): Typeface {
    const typeface = new Typeface(family, weight, italic);
    if (family.name !== 'sans-serif' && family.name !== 'serif' && family.name !== 'monospace') return typeface;
    const key = `${typeface.description} ${family.baseWeight}`;
    if (!Typeface.system.has(key)) Typeface.system.set(key, typeface);
    return Typeface.system.get(key) ?? typeface;
  }

  get isBold(): boolean {
    return this.weight >= BOLD_FROM;
  }

  get style(): number {
    return (this.isBold ? TypefaceStyle.BOLD : 0) | (this.italic ? TypefaceStyle.ITALIC : 0);
  }

  /** A style out of range counts as normal. */
  withStyle(wanted: number): Typeface {
    const style = wanted & ~TypefaceStyle.BOLD_ITALIC ? TypefaceStyle.NORMAL : wanted;
    if (style === this.style) return this;
    const weight = this.family.baseWeight + (style & TypefaceStyle.BOLD ? BOLD_EXTRA : 0);
    return Typeface.of(this.family, Math.min(weight, 1000), (style & TypefaceStyle.ITALIC) !== 0);
  }

  withWeight(weight: number, italic: boolean): Typeface {
    if (weight < 0) throw illegalArgument('weight is out of range of [0, 1000] (too low)');
    if (weight > 1000) throw illegalArgument('weight is out of range of [0, 1000] (too high)');
    return Typeface.of(this.family, weight, italic);
  }
}
