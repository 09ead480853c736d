import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { MachineFonts } from '../../src/node/machine-fonts';

const folder = mkdtempSync(join(tmpdir(), 'drawlens-fonts-'));
mkdirSync(join(folder, 'nested'));
for (const name of ['segoeui.ttf', 'nested/msyh.ttc', 'msyhbd.ttc', 'consola.ttf', 'comic.ttf'])
  writeFileSync(join(folder, name), name);
afterAll(() => rmSync(folder, { recursive: true }));

const fonts = new MachineFonts([join(folder, 'absent'), folder]);
const namesFor = (character: string, bold: boolean) =>
  fonts.fallbacksFor(character.charCodeAt(0), bold).map(({ name }) => name);

test('Chinese tries the CJK fonts first', () => expect(namesFor('中', false)).toEqual(['msyh', 'segoeui']));
test('and a bold one when it is bold', () => expect(namesFor('中', true)).toEqual(['msyhbd', 'msyh', 'segoeui']));
test('an arrow tries them last', () => expect(namesFor('→', false)).toEqual(['segoeui', 'msyh']));
test('a family without a bold font gives its regular one', () =>
  expect(String(fonts.family('monospace', true)?.read())).toBe('consola.ttf'));
test('a family may be missing', () => expect(fonts.family('serif', false)).toBeUndefined());
