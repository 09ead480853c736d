/** Spanned text as plain text. No member sets a span, so code that tries is told that it is unsupported. */
import { type Declaration, libraryClass, typeAlias } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import type { Unknown } from '../../../interpreter/values';
import { TEXT } from './host-types';
import { reportApproximation } from './run-links';

class SpannedString {
  constructor(public text: string) {}
}

class SpannableString extends SpannedString {}

class SpannableStringBuilder extends SpannedString {}

declare module '../../../interpreter/declare' {
  interface HostTypes {
    SpannedString: SpannedString;
    SpannableString: SpannableString;
    SpannableStringBuilder: SpannableStringBuilder;
  }
}

const ENTITIES = new Map(
  Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: '\u00a0', deg: '°' }),
);
const STYLE_TAG = /<\/?(b|i|u|em|strong|big|small|font|sub|sup|span|a)\b[^>]*>/gi;

/** Tags that only style the text are dropped. What else a device would make of the markup is unknown. */
function fromHtml(source: string, _flags: number, run: Run): SpannedString | Unknown {
  const unstyled = source.replace(STYLE_TAG, '');
  const lines = unstyled.split(/<br\s*\/?>/i).map((line) => line.replace(/[ \n]+/g, ' ').replace(/^ /, ''));
  const text = lines.join('\n');
  const other = [...text.matchAll(/<\/?[a-z][^>]*>|&(#?\w+);/gi)].find(([, name]) => !ENTITIES.has(name));
  if (other) return run.unknown(`the HTML \`${other[0]}\` is not supported`);
  if (unstyled !== source) reportApproximation('The styles of HTML text are left out.', run);
  return new SpannedString(text.replace(/&(\w+);/g, (whole, name: string) => ENTITIES.get(name) ?? whole));
}

export const spannedTextDeclarations: readonly Declaration[] = [
  libraryClass(
    TEXT,
    'Html',
    {},
    {
      'static int FROM_HTML_MODE_LEGACY': 0,
      'static int FROM_HTML_MODE_COMPACT': 63,
      'static SpannedString fromHtml(String source, int flags = 0)': fromHtml,
    },
  ),
  typeAlias('androidx.core.text', 'HtmlCompat', 'Html'),
  libraryClass(
    TEXT,
    'Spanned',
    { isInterface: true, implements: ['CharSequence'] },
    {
      'static int SPAN_INCLUSIVE_EXCLUSIVE': 0x11,
      'static int SPAN_INCLUSIVE_INCLUSIVE': 0x12,
      'static int SPAN_EXCLUSIVE_EXCLUSIVE': 0x21,
      'static int SPAN_EXCLUSIVE_INCLUSIVE': 0x22,
    },
  ),
  libraryClass(TEXT, 'Spannable', { isInterface: true, implements: ['Spanned'] }, {}),
  libraryClass(
    TEXT,
    'SpannedString',
    { host: SpannedString, implements: ['Spanned'] },
    {
      'new(CharSequence source)': (source) => new SpannedString(source),
      'String toString()': ({ text }) => text,
    },
  ),
  libraryClass(
    TEXT,
    'SpannableString',
    { host: SpannableString, implements: ['Spannable'] },
    {
      'new(CharSequence source)': (source) => new SpannableString(source),
      'String toString()': ({ text }) => text,
    },
  ),
  libraryClass(
    TEXT,
    'SpannableStringBuilder',
    { host: SpannableStringBuilder, implements: ['Spannable'] },
    {
      'new(CharSequence text = "")': (text) => new SpannableStringBuilder(text),
      'SpannableStringBuilder append(CharSequence text)': (builder, text) =>
        Object.assign(builder, { text: builder.text + text }),
      'int length()': ({ text }) => text.length,
      'String toString()': ({ text }) => text,
    },
  ),
];
