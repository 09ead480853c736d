import { expect, test } from 'vitest';
import { decodeSource } from '../../src/syntax/decode';

const TEXT = '// Größe 宽 😀\r\nint a;';
const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const utf32 = (text: string) => Buffer.from(Uint32Array.from(text, (each) => each.codePointAt(0)!).buffer);

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16LE', utf16(`\ufeff${TEXT}`)],
  ['UTF-16BE', utf16(`\ufeff${TEXT}`).swap16()],
  ['UTF-32LE', utf32(`\ufeff${TEXT}`)],
  ['UTF-32BE', utf32(`\ufeff${TEXT}`).swap32()],
])('%s needs no note', (_, bytes) => {
  expect(decodeSource(bytes)).toEqual({ text: TEXT });
});

test.each([
  ['UTF-16LE', utf16(TEXT)],
  ['UTF-16BE', utf16(TEXT).swap16()],
])('%s without a mark', (name, bytes) => {
  expect(decodeSource(bytes)).toMatchObject({ text: TEXT, note: { message: expect.stringContaining(name) } });
});

test.each([
  ['Windows-1252', 'Größe “45°”', '4772f6df6520933435b094'],
  ['Windows-1251', 'Рисуем круг', 'd0e8f1f3e5ec20eaf0f3e3'],
  ['GBK', '创建一个矩形', 'b4b4bda8d2bbb8f6bed8d0ce'],
  ['Big5', '建立一個矩形', 'abd8a5dfa440add3af78a7ce'],
  ['Shift JIS', '円を描く', '897e82f0956082ad'],
  ['EUC-KR', '원 그리기', 'bff820b1d7b8aeb1e2'],
])('%s is guessed, and the note says so', (name, comment, hexadecimal) => {
  const { text, note } = decodeSource(Buffer.concat([Buffer.from('int a; // '), Buffer.from(hexadecimal, 'hex')]));
  expect(text).toBe(`int a; // ${comment}`);
  expect(note?.message).toContain(`Read it as ${name}, which is a guess`);
});

test('one bad byte does not spoil a UTF-8 file', () => {
  const { text, note } = decodeSource(Buffer.concat([Buffer.from('// 创建一个矩形'), Buffer.from([0xe5])]));
  expect(text).toBe('// 创建一个矩形\ufffd');
  expect(note).toMatchObject({ start: 9, end: 10 });
});
