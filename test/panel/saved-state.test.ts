import { expect, test } from 'vitest';
import { readSavedState } from '../../src/panel/saved-state';

const versionOne = {
  version: 1,
  file: '/a/Dial.kt',
  target: 'Dial',
  pinned: true,
  choices: { inputs: { progress: '0.4' }, allValuesOf: 'mode', touches: [{ action: 'down', x: 1, y: 2, time: 0 }] },
  step: 7,
  camera: { x: 10, y: 20, scale: 2 },
  tab: 'steps',
};

test('state of version 1 opens whole', () => {
  expect(readSavedState(versionOne)).toEqual(versionOne);
});

test('a damaged field costs only itself', () => {
  const damaged = { ...versionOne, camera: { x: 0, y: 0, scale: 0 }, tab: 'gone' };
  expect(readSavedState(damaged)).toEqual({ ...versionOne, camera: undefined, tab: undefined });
});

test.each([undefined, null, 'text', []])('%j opens as a fresh panel', (stored) => {
  expect(readSavedState(stored)).toEqual({ version: 1, pinned: false, choices: { inputs: {}, touches: [] } });
});
