import { expect, test } from 'vitest';
import { compareOutput, readExpectations } from '../support/expectations';
import { outputOf } from '../support/run';
import { languagePrograms } from './programs';

for (const { name, files } of languagePrograms()) {
  test(name, async () => {
    const [main, ...others] = files;
    const siblings = Object.fromEntries(others.map((file) => [file.name, file.text]));
    expect(readExpectations(main.text)).not.toEqual([]);
    const output = await outputOf(main.text, { path: main.name, files: siblings, target: 'main' });
    expect(compareOutput(main.text, output)).toEqual([]);
  });
}
