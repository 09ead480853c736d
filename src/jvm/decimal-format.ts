import { isNegative } from './arithmetic';
import { Decimal, type RoundingMode } from './decimal';
import { JvmException } from './exception';
import { groupDigits, type NumberSymbols } from './locale';

const AFFIX = "((?:'[^']*'|[^#0,.;'])*)";
const SUBPATTERN = `${AFFIX}([#0,]*)(?:\\.([#0]*))?(?:E(0+))?${AFFIX}`;
const PATTERN = new RegExp(`^${SUBPATTERN}(?:;${SUBPATTERN})?$`);
/** The most that a double can need. */
const MOST_FRACTION_DIGITS = 340;
const MOST_INTEGER_DIGITS = 309;

function unquote(affix: string): string {
  return affix.replace(/'([^']*)'|¤/g, (whole, quoted: string) => (whole === '¤' ? '$' : quoted || "'"));
}

function zerosIn(digits: string): number {
  return digits.split('0').length - 1;
}

/** java.text.DecimalFormat. */
export class DecimalFormat {
  readonly javaClass = 'java.text.DecimalFormat';
  positivePrefix = '';
  positiveSuffix = '';
  negativePrefix = '-';
  negativeSuffix = '';
  minimumIntegerDigits = 1;
  maximumIntegerDigits = MOST_INTEGER_DIGITS;
  minimumFractionDigits = 0;
  maximumFractionDigits = 3;
  groupingSize = 3;
  isGroupingUsed = true;
  isSeparatorAlwaysShown = false;
  multiplier = 1;
  roundingMode: RoundingMode = 'HALF_EVEN';
  /** 0 for plain notation. */
  private exponentDigits = 0;

  constructor(
    pattern: string,
    public symbols: NumberSymbols,
  ) {
    this.applyPattern(pattern);
  }

  applyPattern(pattern: string): void {
    const match: (string | undefined)[] | null = PATTERN.exec(pattern);
    const [, prefix = '', whole = '', fraction, exponent = '', suffix = '', negativePrefix] = match ?? [];
    if (!match || /#0/.test(fraction ?? '')) {
      throw new JvmException('IllegalArgumentException', `Malformed pattern "${pattern}"`);
    }
    const wholeDigits = whole.replaceAll(',', '');
    const needsDigit = fraction !== undefined && zerosIn(whole + fraction) === 0;
    this.minimumIntegerDigits = needsDigit && wholeDigits !== '' ? 1 : zerosIn(whole);
    this.maximumIntegerDigits = exponent ? wholeDigits.length : MOST_INTEGER_DIGITS;
    this.minimumFractionDigits = needsDigit && wholeDigits === '' ? 1 : zerosIn(fraction ?? '');
    this.maximumFractionDigits = pattern === '' ? MOST_FRACTION_DIGITS : (fraction?.length ?? 0);
    this.isSeparatorAlwaysShown = fraction === '' || (fraction !== undefined && wholeDigits === '');
    this.isGroupingUsed = whole.includes(',') || pattern === '';
    this.groupingSize = whole.includes(',') ? whole.length - 1 - whole.lastIndexOf(',') : pattern === '' ? 3 : 0;
    this.exponentDigits = exponent.length;
    const signs = (prefix + suffix).replace(/'[^']*'/g, '');
    this.multiplier = signs.includes('%') ? 100 : signs.includes('‰') ? 1000 : 1;
    this.positivePrefix = unquote(prefix);
    this.positiveSuffix = unquote(suffix);
    this.negativePrefix = negativePrefix === undefined ? `-${this.positivePrefix}` : unquote(negativePrefix);
    this.negativeSuffix = unquote(match[10] ?? suffix);
  }

  limitFractionDigits(bound: 'minimum' | 'maximum', wanted: number): void {
    const count = Math.max(0, Math.min(wanted, MOST_FRACTION_DIGITS));
    this.minimumFractionDigits = bound === 'minimum' ? count : Math.min(count, this.minimumFractionDigits);
    this.maximumFractionDigits = bound === 'maximum' ? count : Math.max(count, this.maximumFractionDigits);
  }

  limitIntegerDigits(bound: 'minimum' | 'maximum', wanted: number): void {
    const count = Math.max(0, Math.min(wanted, MOST_INTEGER_DIGITS));
    this.minimumIntegerDigits = bound === 'minimum' ? count : Math.min(count, this.minimumIntegerDigits);
    this.maximumIntegerDigits = bound === 'maximum' ? count : Math.max(count, this.maximumIntegerDigits);
  }

  formatDecimal(value: Decimal): string {
    const scaled = value.times(new Decimal(BigInt(this.multiplier)));
    return this.withAffixes(this.digitsOf(scaled), scaled.sign < 0);
  }

  /** Shows no more digits than identify the double, but breaks an apparent tie by its exact value. */
  formatDouble(value: number): string {
    if (Number.isNaN(value)) return 'NaN';
    const scaled = value * this.multiplier;
    if (!Number.isFinite(scaled)) return this.withAffixes('∞', scaled < 0);
    const shortest = Decimal.shortest(scaled);
    const shownScale =
      this.exponentDigits > 0 ? this.significantDigits - 1 - shortest.exponent : this.maximumFractionDigits;
    const mayTie = this.roundingMode.startsWith('HALF') && shortest.scale === shownScale + 1;
    return this.withAffixes(this.digitsOf(mayTie ? Decimal.exact(scaled) : shortest), isNegative(scaled));
  }

  /** Reads a number from the start of the text. */
  parse(text: string): number | undefined {
    const isMinus = text.startsWith(this.negativePrefix) && this.negativePrefix !== this.positivePrefix;
    const prefix = isMinus ? this.negativePrefix : this.positivePrefix;
    const plain = text.slice(prefix.length).replaceAll(this.symbols.grouping, '').replace(this.symbols.decimal, '.');
    const digits = /^(\d+\.?\d*|\.\d+)(E-?\d+)?/.exec(plain)?.[0];
    if (!text.startsWith(prefix) || digits === undefined) return undefined;
    return (isMinus ? -Number(digits) : Number(digits)) / this.multiplier;
  }

  private get significantDigits(): number {
    return Math.max(1, this.maximumIntegerDigits + this.maximumFractionDigits);
  }

  private withAffixes(digits: string, isMinus: boolean): string {
    return isMinus
      ? this.negativePrefix + digits + this.negativeSuffix
      : this.positivePrefix + digits + this.positiveSuffix;
  }

  private digitsOf(value: Decimal): string {
    if (this.exponentDigits === 0)
      return this.plainDigits(value.withScale(this.maximumFractionDigits, this.roundingMode));
    const rounded = value.withPrecision(this.significantDigits, this.roundingMode);
    const period = this.maximumIntegerDigits;
    const isEngineering = period > 1 && period > this.minimumIntegerDigits;
    const leading = isEngineering
      ? Math.floor(rounded.exponent / period) * period
      : rounded.exponent + 1 - this.minimumIntegerDigits;
    const exponent = rounded.sign === 0 ? 0 : leading;
    const exponentText = String(Math.abs(exponent)).padStart(this.exponentDigits, '0');
    return `${this.plainDigits(rounded.shifted(-exponent))}E${exponent < 0 ? '-' : ''}${exponentText}`;
  }

  private plainDigits(rounded: Decimal): string {
    const [allWhole, shortFraction] = rounded.stripped().split();
    const significant =
      allWhole === '0' ? '' : allWhole.slice(Math.max(0, allWhole.length - this.maximumIntegerDigits));
    const fraction = shortFraction.padEnd(this.minimumFractionDigits, '0');
    const whole = significant.padStart(Math.max(this.minimumIntegerDigits, fraction === '' ? 1 : 0), '0');
    const separator = fraction !== '' || this.isSeparatorAlwaysShown ? this.symbols.decimal : '';
    return (
      groupDigits(whole, this.isGroupingUsed ? this.groupingSize : 0, this.symbols.grouping) + separator + fraction
    );
  }
}
