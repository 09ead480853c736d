import { type Declaration, libraryClass } from '../../../interpreter/declare';
import { DEFAULT_LOCALE, Locale } from '../../../jvm/locale';
import { constantsOf } from '../lang/constants';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    Locale: Locale;
  }
}

const CONSTANT_TAGS = {
  ROOT: '',
  ENGLISH: 'en',
  UK: 'en-GB',
  CANADA: 'en-CA',
  FRENCH: 'fr',
  FRANCE: 'fr-FR',
  GERMAN: 'de',
  GERMANY: 'de-DE',
  ITALIAN: 'it',
  ITALY: 'it-IT',
  JAPANESE: 'ja',
  JAPAN: 'ja-JP',
  KOREAN: 'ko',
  KOREA: 'ko-KR',
  CHINESE: 'zh',
  CHINA: 'zh-CN',
  PRC: 'zh-CN',
  SIMPLIFIED_CHINESE: 'zh-CN',
  TAIWAN: 'zh-TW',
  TRADITIONAL_CHINESE: 'zh-TW',
};

function localeOf(language: string, country: string): Locale {
  return new Locale(language.toLowerCase(), country.toUpperCase());
}

export function forLanguageTag(tag: string): Locale {
  const [language, ...rest] = tag.split('-');
  return localeOf(language, rest.find((part) => part.length === 2) ?? '');
}

export const localeDeclarations: readonly Declaration[] = [
  libraryClass(
    'java.util',
    'Locale',
    { standIn: () => DEFAULT_LOCALE },
    {
      'new(String language, String country = "")': localeOf,
      'static Locale US': () => DEFAULT_LOCALE,
      'static Locale getDefault()': () => DEFAULT_LOCALE,
      'static Locale forLanguageTag(String tag)': forLanguageTag,
      'String getLanguage()': (locale) => locale.language,
      'String getCountry()': (locale) => locale.country,
      'String toLanguageTag()': (locale) => locale.tag,
      'boolean equals(Object other)': (locale, other) => other instanceof Locale && other.tag === locale.tag,
      'int hashCode()': (locale, run) => run.hash(locale.tag),
      'String toString()': ({ language, country }) => (country ? `${language}_${country}` : language),
    },
  ),
  constantsOf(
    'Locale',
    'Locale',
    Object.entries(CONSTANT_TAGS).map(([name, tag]) => [name, forLanguageTag(tag)]),
  ),
];
