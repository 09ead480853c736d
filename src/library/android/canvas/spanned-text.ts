/** Spanned text as plain text. No member sets a span, so code that tries is told that it is unsupported. */
import { libraryClass, type Declaration } from '../../../interpreter/declare';
import { TEXT } from './host-types';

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

export const spannedTextDeclarations: readonly Declaration[] = [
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
