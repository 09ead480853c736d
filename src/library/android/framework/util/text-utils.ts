import { ellipsize } from '../../../../graphics/text/line-breaking';
import { type Declaration, libraryClass, typeAlias } from '../../../../interpreter/declare';

const RIGHT_TO_LEFT = /^(ar|ckb|dv|fa|he|iw|ps|sd|ug|ur|yi)(-|$)/;

export const textUtilsDeclarations: readonly Declaration[] = [
  libraryClass(
    'android.text',
    'TextUtils',
    {},
    {
      'static boolean isEmpty(CharSequence? str)': (text) => !text,
      'static boolean equals(CharSequence? a, CharSequence? b)': (first, second) => first === second,
      'static boolean isDigitsOnly(CharSequence str)': (text) => /^\p{Nd}*$/u.test(text),
      'static int getTrimmedLength(CharSequence s)': (text) => text.trim().length,
      'static CharSequence concat(CharSequence... text)': (parts) => parts.join(''),
      'static String join(CharSequence delimiter, Iterable|Array tokens)': (delimiter, tokens, run) =>
        Array.from(run.elements(tokens), (token) => run.text(token)).join(delimiter),
      'static int getLayoutDirectionFromLocale(Locale? locale)': (locale) =>
        Number(RIGHT_TO_LEFT.test(locale?.tag ?? '')),
      'static CharSequence ellipsize(CharSequence text, Paint p, float avail, TextUtils.TruncateAt where)': (
        text,
        paint,
        width,
        where,
      ) => ellipsize(text, paint, width, where),
    },
  ),
  typeAlias('androidx.core.text', 'TextUtilsCompat', 'TextUtils'),
  typeAlias('android.support.v4.text', 'TextUtilsCompat', 'TextUtils'),
];
