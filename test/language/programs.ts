import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export interface ProgramFile {
  readonly name: string;
  readonly text: string;
}

/** Java starts at `Main.main`, and Kotlin at a top-level `main`. */
export interface Program {
  /** Such as `classes/initialization-order.java`. */
  readonly name: string;
  /** The file that holds `main` and the expectations comes first. */
  readonly files: readonly ProgramFile[];
}

const ROOT = import.meta.dirname;

/** Each file in a feature's folder is a program, and so is each folder of files there. */
export function languagePrograms(): Program[] {
  const features = readdirSync(ROOT, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  return features.flatMap((feature) =>
    readdirSync(join(ROOT, feature.name), { withFileTypes: true }).map((entry) => {
      const name = `${feature.name}/${entry.name}`;
      const files = entry.isDirectory() ? filesIn(join(ROOT, name)) : [read(join(ROOT, feature.name), entry.name)];
      return { name, files };
    }),
  );
}

function filesIn(folder: string): ProgramFile[] {
  const isEntry = (file: ProgramFile) => Number(/^main\./i.test(file.name));
  return readdirSync(folder)
    .map((name) => read(folder, name))
    .sort((a, b) => isEntry(b) - isEntry(a));
}

function read(folder: string, name: string): ProgramFile {
  return { name, text: readFileSync(join(folder, name), 'utf8') };
}
