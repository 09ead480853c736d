import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { compareOutput } from '../support/expectations';
import { outputOf } from '../support/run';

const folder = new URL('.', import.meta.url);

test.each(readdirSync(folder).filter((name) => name.endsWith('.java')))(
  '%s prints what a device does',
  async (name) => {
    const source = readFileSync(new URL(name, folder), 'utf8');
    expect(compareOutput(source, await outputOf(source))).toEqual([]);
  },
);
