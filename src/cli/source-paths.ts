import { accessSync, constants, readdirSync, statSync, type Stats } from 'node:fs';
import { join } from 'node:path';
import { WrongCall } from './command';

const SOURCE_NAME = /\.(java|kt)$/i;

const CAUSES = new Map([
  ['ENOENT', 'there is no such file or folder'],
  ['ENOTDIR', 'there is no such file or folder'],
  ['EACCES', 'permission is denied'],
  ['EPERM', 'permission is denied'],
  ['EISDIR', 'it is a folder'],
  ['ELOOP', 'its links go round in a circle'],
]);

/** The file itself, or a folder's Java and Kotlin files in alphabetical order. Links in a folder are not followed. */
export function sourcesAt(path: string): string[] {
  return statsOf(path).isDirectory() ? sourcesUnder(path) : [checkedSource(path)];
}

export function checkedSource(path: string): string {
  const stats = statsOf(path);
  if (!stats.isFile())
    throw new WrongCall(`Cannot read ${path}: it is ${stats.isDirectory() ? 'a folder' : 'not a regular file'}.`);
  if (!SOURCE_NAME.test(path) && !path.endsWith('.kts')) throw new WrongCall(`${path} is not a .java or .kt file.`);
  accessing('read', path, () => accessSync(path, constants.R_OK));
  return path;
}

/** Turns the failure of a file operation into a message for the user. */
export function accessing<T>(verb: 'read' | 'write', path: string, operation: () => T): T {
  try {
    return operation();
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new WrongCall(`Cannot ${verb} ${path}: ${CAUSES.get(code) ?? message}.`);
  }
}

function statsOf(path: string): Stats {
  return accessing('read', path, () => statSync(path));
}

function sourcesUnder(folder: string): string[] {
  const entries = accessing('read', folder, () => readdirSync(folder, { withFileTypes: true }));
  const isModule = entries.some(({ name }) => name.startsWith('build.gradle'));
  const isSkipped = (name: string): boolean =>
    name.startsWith('.') || name === 'node_modules' || (isModule && name === 'build');
  return entries
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return isSkipped(entry.name) ? [] : sourcesUnder(path);
      return entry.isFile() && SOURCE_NAME.test(entry.name) ? [checkedSource(path)] : [];
    });
}
