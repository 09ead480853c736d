import { membersOf, type Declaration } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import { Char, Double, Float, Unknown, type Value } from '../../../interpreter/values';
import { formatDateConversion } from '../../../jvm/date-pattern';
import { Decimal } from '../../../jvm/decimal';
import { JvmException } from '../../../jvm/exception';
import { formatReal, formatWhole, type Conversion } from '../../../jvm/format-number';
import { checkElementCount } from '../../../jvm/limits';
import { DEFAULT_LOCALE, type Locale } from '../../../jvm/locale';
import { codePointText } from '../../../jvm/strings';
import { classLiteralOf } from '../lang/object';
import { printValue } from '../lang/system';
import { TextAssembly } from '../lang/text-assembly';
import { wallTimeOf } from '../time/wall-time-of';

const SPECIFIER = /%(?:(\d+)\$)?([-#+ 0,(<]*)(\d+)?(?:\.(\d+))?([tT]?[a-zA-Z%])|%([^]?)/g;

function formatError(name: string, message: string): JvmException {
  return new JvmException(`java.util.${name}Exception`, message);
}

/** Undefined where the conversion does not take such a value. */
function convert(
  value: NonNullable<Value>,
  conversion: Conversion,
  letters: string,
  locale: Locale,
  run: Run,
): string | undefined {
  const { letter } = conversion;
  if (letter === 't') {
    const time = wallTimeOf(value);
    return time && formatDateConversion(letters[1], time, locale);
  }
  if (letter === 'h') return (run.hash(value) >>> 0).toString(16);
  if (letter === 'c') {
    const code = value instanceof Char ? value.code : value;
    return typeof code === 'number' ? codePointText(code) : undefined;
  }
  if ('dxo'.includes(letter)) {
    return typeof value === 'number' || typeof value === 'bigint'
      ? formatWhole(value, conversion, locale.numberSymbols())
      : undefined;
  }
  if (value instanceof Decimal) return formatReal(value, conversion, locale.numberSymbols());
  return value instanceof Float || value instanceof Double
    ? formatReal(value.value, conversion, locale.numberSymbols())
    : undefined;
}

function checkSpecifier(text: string, { letter, flags, width, precision }: Conversion, letters: string): void {
  if (!/^([bhscxegBHSCXEGdofn%]|[tT].)$/.test(letters))
    throw formatError('UnknownFormatConversion', `Conversion = '${letters}'`);
  if (precision !== undefined && 'dxoct'.includes(letter))
    throw formatError('IllegalFormatPrecision', String(precision));
  if (width === 0 && /[-0]/.test(flags)) throw formatError('MissingFormatWidth', text);
  const misfit = 'sbhct'.includes(letter) ? /[+ 0,(]/.exec(flags) : null;
  if (misfit) throw formatError('FormatFlagsConversionMismatch', `Conversion = ${letter}, Flags = ${misfit[0]}`);
  checkElementCount('A string', Math.max(width, precision ?? 0));
}

/** String.format. An unknown argument makes the result unknown, with the rest of its text intact. */
export function format(locale: Locale | null, template: string, args: readonly Value[], run: Run): string | Unknown {
  const output = new TextAssembly();
  const textFor = (value: Value, conversion: Conversion, letters: string): string => {
    const { letter, precision } = conversion;
    if (value instanceof Unknown) return output.admit(value, run);
    if (letter === 'b') return String(value !== null && value !== false).slice(0, precision);
    if (letter === 's' || value === null) return output.admit(value, run).slice(0, precision);
    const text = convert(value, conversion, letters, locale ?? DEFAULT_LOCALE, run);
    if (text !== undefined) return text;
    throw formatError('IllegalFormatConversion', `${letters.at(-1)} != ${classLiteralOf(value, run).type.binaryName}`);
  };
  let position = 0;
  let nextIndex = 0;
  let index = -1;
  for (const match of template.matchAll(SPECIFIER)) {
    const [specifier, explicitIndex, flags = '', width, precision, letters, stray]: (string | undefined)[] = match;
    if (letters === undefined) throw formatError('UnknownFormatConversion', `Conversion = '${stray || '%'}'`);
    const letter = letters[0].toLowerCase();
    if (letter === 'a') return run.unknown('The conversion `%a` is not supported');
    const conversion = {
      letter,
      flags,
      width: Number(width ?? 0),
      precision: precision ? Number(precision) : undefined,
    };
    checkSpecifier(specifier, conversion, letters);
    let text = letter === 'n' ? '\n' : '%';
    if (letter !== 'n' && letter !== '%') {
      if (!flags.includes('<')) index = explicitIndex ? Number(explicitIndex) - 1 : nextIndex++;
      if (index < 0 || index >= args.length)
        throw formatError('MissingFormatArgument', `Format specifier '${specifier}'`);
      text = textFor(args[index], conversion, letters);
    }
    if (letter !== letters[0]) text = text.toUpperCase();
    output.append(template.slice(position, match.index), run);
    output.append(flags.includes('-') ? text.padEnd(conversion.width) : text.padStart(conversion.width), run);
    position = match.index + match[0].length;
  }
  return output.append(template.slice(position), run).result();
}

function printf(stream: Value, locale: Locale | null, template: string, args: Value[], run: Run): Value {
  printValue(format(locale, template, args, run), '', run);
  return stream;
}

export const formatterDeclarations: readonly Declaration[] = [
  membersOf('String', {
    'static String format(String format, Object... args)': (template, args, run) => format(null, template, args, run),
    'static String format(Locale? locale, String format, Object... args)': format,
    'String formatted(Object... args)': (template, args, run) => format(null, template, args, run),
  }),
  membersOf('PrintStream', {
    'PrintStream printf(String format, Object... args)': (stream, template, args, run) =>
      printf(stream, null, template, args, run),
    'PrintStream printf(Locale? locale, String format, Object... args)': printf,
    'PrintStream format(String format, Object... args)': (stream, template, args, run) =>
      printf(stream, null, template, args, run),
    'PrintStream format(Locale? locale, String format, Object... args)': printf,
  }),
];
