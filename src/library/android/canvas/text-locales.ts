/** A paint's locales. On a device they choose among CJK glyph forms; here they are only kept and handed back. */
import { illegalArgument } from '../../../graphics/exceptions';
import type { Paint } from '../../../graphics/paint/paint';
import { libraryClass, membersOf, type Declaration } from '../../../interpreter/declare';
import { DEFAULT_LOCALE, type Locale } from '../../../jvm/locale';
import { forLanguageTag } from '../../java/text/locale-class';

class LocaleList {
  constructor(readonly locales: readonly Locale[]) {}

  get tags(): string {
    return this.locales.map((locale) => locale.tag).join(',');
  }
}

declare module '../../../interpreter/declare' {
  interface HostTypes {
    LocaleList: LocaleList;
  }
}

export const DEFAULT_LOCALES = new LocaleList([DEFAULT_LOCALE]);

function localesOf({ textLocales }: Paint): LocaleList {
  return textLocales instanceof LocaleList ? textLocales : DEFAULT_LOCALES;
}

export const textLocaleDeclarations: readonly Declaration[] = [
  libraryClass(
    'android.os',
    'LocaleList',
    { host: LocaleList },
    {
      'new(Locale... list)': (list) => new LocaleList(list),
      'static LocaleList getDefault()': () => DEFAULT_LOCALES,
      'static LocaleList forLanguageTags(String? list)': (list) =>
        new LocaleList(list ? list.split(',').map(forLanguageTag) : []),
      'Locale? get(int index)': ({ locales }, index) => locales[index] ?? null,
      'int size()': ({ locales }) => locales.length,
      'boolean isEmpty()': ({ locales }) => locales.length === 0,
      'String toLanguageTags()': (list) => list.tags,
      'boolean equals(Object other)': (list, other) => other instanceof LocaleList && other.tags === list.tags,
      'int hashCode()': (list, run) => run.hash(list.tags),
    },
  ),
  membersOf(
    'Paint',
    {
      'Locale getTextLocale()': (paint) => localesOf(paint).locales[0],
      'LocaleList getTextLocales()': (paint) => localesOf(paint),
      'void setTextLocale(Locale? locale)': (paint, locale) => {
        if (!locale) throw illegalArgument('locale cannot be null');
        paint.textLocales = new LocaleList([locale]);
      },
      'void setTextLocales(LocaleList? locales)': (paint, locales) => {
        if (!locales?.locales.length) throw illegalArgument('locales cannot be null or empty');
        paint.textLocales = locales;
      },
    },
    { traced: false },
  ),
];
