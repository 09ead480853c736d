import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { apiPage } from '../../scripts/api-page';
import { extensions, libraryClass, libraryEnum, membersOf } from '../../src/interpreter/declare';
import { library } from '../../src/library';

test('docs/api.md is up to date (if not: npm run docs:api)', () => {
  const page = readFileSync(new URL('../../docs/api.md', import.meta.url), 'utf8');
  expect(page.split(/\r?\n/)).toEqual(apiPage(library.declarations).split('\n'));
});

test('each name is listed once, under its class or receiver', () => {
  const page = apiPage([
    libraryClass('shapes', 'ShapesBox', { name: 'Box' }, { 'int size()': () => 0, 'int size(int axis)': () => 0 }),
    membersOf('ShapesBox', { 'static int MOST': 3 }),
    libraryEnum('shapes', 'Side', ['LEFT']),
    libraryClass('shapes', 'Marker', {}, {}),
    extensions('shapes', 'ShapesBox', { 'int area()': () => 0 }),
  ]);
  expect(page.split('## shapes\n\n')[1]).toBe(
    '- **Box**: MOST, size\n- **Side**: LEFT\n- On `Box`: area\n- Also: Marker\n',
  );
});
