import { libraryClass, type Declaration } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import type { Value } from '../../../interpreter/values';
import { DEFAULT_LOCALE, type Locale } from '../../../jvm/locale';
import { StringBuilder } from '../lang/string-builder';
import { format } from './formatter';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    Formatter: Formatter;
  }
}

class Formatter {
  constructor(
    readonly output: StringBuilder = new StringBuilder(),
    readonly locale: Locale = DEFAULT_LOCALE,
  ) {}

  append(locale: Locale | null, template: string, args: readonly Value[], run: Run): this {
    this.output.append(format(locale, template, args, run), run);
    return this;
  }
}

export const formatterClassDeclarations: readonly Declaration[] = [
  libraryClass(
    'java.util',
    'Formatter',
    { host: Formatter },
    {
      'new(Locale locale = _)': (locale) => new Formatter(undefined, locale),
      'new(StringBuilder output, Locale locale = _)': (output, locale) => new Formatter(output, locale),
      'Formatter format(String format, Object... args)': (formatter, template, args, run) =>
        formatter.append(formatter.locale, template, args, run),
      'Formatter format(Locale? locale, String format, Object... args)': (formatter, locale, template, args, run) =>
        formatter.append(locale, template, args, run),
      'Locale locale()': (formatter) => formatter.locale,
      'StringBuilder out()': (formatter) => formatter.output,
      'String toString()': ({ output }) => output.result(),
    },
  ),
];
