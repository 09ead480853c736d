/** What a text view takes its input through: types, filters and watchers. */
import { type Declaration, libraryClass, membersOf, typeAlias } from '../../../../interpreter/declare';
import type { Run } from '../../../../interpreter/run';
import { Unknown, type Value } from '../../../../interpreter/values';
import { intConstantsOf, libraryInterface, statelessClass } from '../member-tables';

declare module '../../../../interpreter/declare' {
  interface HostTypes {
    'InputFilter.LengthFilter': LengthFilter;
  }
}

const FILTER = { implements: ['InputFilter'] };

export class LengthFilter {
  constructor(readonly max: number) {}
}

/** The text as setText leaves it. A filter that answers null takes it as it is. */
export function filtered(text: string, filters: readonly Value[], run: Run): string {
  return filters.reduce<string>((source, filter) => {
    const result =
      filter instanceof Unknown ? filter : run.invoke(filter, 'filter', [source, 0, source.length, '', 0, 0]);
    if (result instanceof Unknown) run.reached(result, 'graphics');
    return result === null || result instanceof Unknown ? source : run.text(result);
  }, text);
}

export const textInputDeclarations: readonly Declaration[] = [
  libraryInterface('android.text', 'InputFilter', [
    'CharSequence? filter(CharSequence source, int start, int end, CharSequence dest, int dstart, int dend)',
  ]),
  libraryClass(
    'android.text',
    'InputFilter.LengthFilter',
    { ...FILTER, host: LengthFilter },
    {
      'new(int max)': (max) => new LengthFilter(max),
      'int getMax()': ({ max }) => max,
      'CharSequence? filter(CharSequence source, int start, int end, CharSequence dest, int dstart, int dend)': (
        { max },
        source,
        start,
        end,
        dest,
        from,
        to,
      ) => {
        const room = Math.max(0, max - (dest.length - (to - from)));
        return room >= end - start ? null : source.slice(start, start + room);
      },
    },
  ),
  statelessClass('android.text', 'InputFilter.AllCaps', FILTER),
  membersOf('InputFilter.AllCaps', {
    'CharSequence filter(CharSequence source, int start, int end, CharSequence dest, int dstart, int dend)': (
      _filter,
      source,
      start,
      end,
    ) => source.slice(start, end).toUpperCase(),
  }),
  libraryInterface('android.text', 'TextWatcher', [
    'void beforeTextChanged(CharSequence s, int start, int count, int after)',
    'void onTextChanged(CharSequence s, int start, int before, int count)',
    'void afterTextChanged(CharSequence s)',
  ]),
  libraryClass('android.text', 'InputType', {}, {}),
  intConstantsOf('InputType', {
    TYPE_NULL: 0,
    TYPE_CLASS_TEXT: 1,
    TYPE_CLASS_NUMBER: 2,
    TYPE_CLASS_PHONE: 3,
    TYPE_MASK_CLASS: 0xf,
    TYPE_MASK_VARIATION: 0xff0,
    TYPE_NUMBER_VARIATION_PASSWORD: 0x10,
    TYPE_TEXT_VARIATION_PASSWORD: 0x80,
    TYPE_TEXT_VARIATION_VISIBLE_PASSWORD: 0x90,
    TYPE_TEXT_VARIATION_WEB_PASSWORD: 0xe0,
    TYPE_NUMBER_FLAG_DECIMAL: 0x2000,
    TYPE_TEXT_FLAG_MULTI_LINE: 0x20000,
    TYPE_TEXT_FLAG_NO_SUGGESTIONS: 0x80000,
  }),
  libraryClass('android.view.inputmethod', 'EditorInfo', { extends: 'InputType' }, {}),
  intConstantsOf('EditorInfo', {
    IME_ACTION_GO: 2,
    IME_ACTION_SEARCH: 3,
    IME_ACTION_SEND: 4,
    IME_ACTION_NEXT: 5,
    IME_ACTION_DONE: 6,
  }),
  typeAlias('android.text', 'Editable', 'CharSequence'),
];
