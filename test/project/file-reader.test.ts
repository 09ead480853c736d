import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { FileReader, projectRootOf } from '../../src/node/file-reader';

let folder: string;
const at = (path: string) => join(folder, ...path.split('/'));

function write(...paths: string[]) {
  for (const path of paths) {
    mkdirSync(dirname(at(path)), { recursive: true });
    writeFileSync(at(path), path);
  }
}

beforeEach(() => void (folder = mkdtempSync(join(tmpdir(), 'drawlens-'))));
afterEach(() => rmSync(folder, { recursive: true }));

test.each([
  ['the Gradle project', ['repo/.git/HEAD', 'repo/app/settings.gradle.kts', 'repo/app/ui/build.gradle'], 'repo/app'],
  ['the repository', ['repo/.git/HEAD', 'repo/app/ui/build.gradle'], 'repo'],
  ['a lone module', ['repo/app/ui/build.gradle'], 'repo/app/ui'],
  ['else the file’s folder', [], 'repo/app/ui/src'],
])('the root is %s', (_, markers, root) => {
  write('repo/app/ui/src/A.java', ...markers);
  expect(projectRootOf(at('repo/app/ui/src/A.java'))).toBe(at(root));
});

test('paths go to the host’s form and back', () => {
  const reader = new FileReader(at('repo'));
  expect(reader.projectPathOf(reader.hostPathOf('a/B.kt'))).toBe('a/B.kt');
  expect(reader.projectPathOf(at('repository/B.kt'))).toBeUndefined();
});

test('nothing outside the root is read, through links either', () => {
  write('outside/Other.java', 'repo/Own.java');
  symlinkSync(at('outside/Other.java'), at('repo/Linked.java'));
  symlinkSync(at('outside'), at('repo/linked'), 'junction');
  symlinkSync(at('repo/Own.java'), at('repo/Alias.java'));
  const reader = new FileReader(at('repo'));
  expect(
    reader
      .list('')
      .map(({ name }) => name)
      .sort(),
  ).toEqual(['Alias.java', 'Own.java']);
  for (const path of ['Linked.java', 'linked/Other.java', '../outside/Other.java'])
    expect(reader.read(path)).toBeUndefined();
  expect(reader.list('linked')).toEqual([]);
  expect(String(reader.read('Alias.java'))).toBe('repo/Own.java');
});

test('the stamp changes with the file', () => {
  write('A.java');
  const reader = new FileReader(folder);
  const before = reader.stamp('A.java');
  writeFileSync(at('A.java'), 'class A { }');
  expect(reader.stamp('A.java')).not.toBe(before);
  expect(reader.stamp('B.java')).toBeUndefined();
});
