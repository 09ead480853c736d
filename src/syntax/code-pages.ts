/** A legacy encoding, with a measure of how much a text's bytes look like everyday writing in it. */
interface CodePage {
  /** As TextDecoder knows it. */
  readonly label: string;
  readonly name: string;
  /** Matches the stretches that are typical of it, in a string that has one character for each byte. */
  readonly typical: RegExp;
}

/** Double-byte patterns capture common characters, and match the rest too so as to stay in step. */
const CODE_PAGES: readonly CodePage[] = [
  {
    label: 'windows-1252',
    name: 'Windows-1252',
    typical:
      /(\xa0+|(?<=[a-z])[\xc0-\xff]{2}(?![\x80-\xff])|[\x80\x85\x91-\x97\xa1-\xff](?![\x80-\xff]))|[\x80-\xff]+/g,
  },
  {
    label: 'euc-kr',
    name: 'EUC-KR',
    typical: /((?:[\xb0-\xc8][\xa1-\xfe]){1,6} (?:[\xb0-\xc8][\xa1-\xfe] ?)+)|[\x80-\xff][^]/g,
  },
  { label: 'gbk', name: 'GBK', typical: /([\xa1\xa3\xb0-\xd7][\xa1-\xfe])|[\x80-\xff][^]/g },
  { label: 'shift_jis', name: 'Shift JIS', typical: /([\x81-\x83\x88-\x98][\x40-\xfc])|[\x80-\x9f\xe0-\xff][^]/g },
  { label: 'big5', name: 'Big5', typical: /([\xa1\xa4-\xc6][\x40-\x7e\xa1-\xfe])|[\x80-\xff][^]/g },
  { label: 'windows-1251', name: 'Windows-1251', typical: /([\xc0-\xff][\xb8\xe0-\xff]+|[\xe0-\xff])/g },
];

/** The likeliest code page for bytes that are not UTF-8. A tie goes to the one that is listed first. */
export function guessCodePage(bytes: Uint8Array): Pick<CodePage, 'label' | 'name'> {
  const text = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  const scores = CODE_PAGES.map(({ typical }) => typicalByteCount(text, typical));
  return CODE_PAGES[scores.indexOf(Math.max(...scores))];
}

function typicalByteCount(text: string, typical: RegExp): number {
  let count = 0;
  for (const [, common = ''] of text.matchAll(typical)) count += common.replace(/[^\x80-\xff]/g, '').length;
  return count;
}
