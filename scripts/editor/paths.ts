import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const PROJECT_ROOT = path.resolve(path.dirname(fileURLToPath(import.meta.url)), '..', '..');

/** Where `npm run package` writes the extension. */
export function vsixPath(): string {
  const manifest = readFileSync(path.join(PROJECT_ROOT, 'package.json'), 'utf8');
  const { name, version } = JSON.parse(manifest) as { name: string; version: string };
  return path.join(PROJECT_ROOT, `${name}-${version}.vsix`);
}

/** The full path of a program on the PATH. */
export function findProgram(name: string): string | undefined {
  const fileName = process.platform === 'win32' ? `${name}.cmd` : name;
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  return folders.map((folder) => path.join(folder, fileName)).find((file) => existsSync(file));
}
