import { beforeAll, expect, test } from 'vitest';
import { languagePrograms } from '../language/programs';
import { compareOutput } from '../support/expectations';
import { runOnJvm } from './run-on-jvm';

// `ONLY=library-text npm run test:jvm` compiles just the programs whose names match that pattern.
const only = new RegExp(process.env.ONLY ?? '');
const programs = languagePrograms().filter(({ name }) => only.test(name));
let outputs: string[][];

beforeAll(() => {
  outputs = runOnJvm(programs);
});

programs.forEach(({ name, files }, index) => {
  test(name, () => expect(compareOutput(files[0].text, outputs[index])).toEqual([]));
});
