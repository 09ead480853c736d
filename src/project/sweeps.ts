import type { Digest, ProjectFiles } from './files';
import type { ProjectPath } from './reader';

interface Index {
  readonly paths: readonly ProjectPath[];
  /** Places in `paths`. */
  readonly byKey: ReadonlyMap<string, readonly number[]>;
  readonly edited: readonly number[];
}

/**
 * Answers that take a look at the whole project. They are kept until the cache is told that the disk has changed, so
 * that a keystroke costs the same in a project of any size. They say only where to look: a run checks what it finds there.
 */
export class Sweeps {
  private readonly edited: ReadonlySet<ProjectPath>;
  private readonly editedList: string;

  constructor(
    private readonly files: ProjectFiles,
    private readonly answers: Map<string, unknown>,
  ) {
    this.edited = new Set(files.editedPaths);
    this.editedList = files.editedPaths.join('\n');
  }

  /** `question` must name all that the answer depends on, but for the disk and which files are edited. */
  recall<Answer>(question: string, sweep: () => Answer): Answer {
    const key = `${question}\n${this.editedList}`;
    if (!this.answers.has(key)) this.answers.set(key, sweep());
    return this.answers.get(key) as Answer;
  }

  /** Those of the files whose digest holds `key`, in their order. An edited file may come to hold any, so it counts. */
  filesWith(
    key: string,
    keysOf: Digest<Iterable<string>>,
    question: string,
    among: () => readonly ProjectPath[],
  ): ProjectPath[] {
    const { paths, byKey, edited } = this.recall(question, () => this.indexOf(among(), keysOf));
    return [...(byKey.get(key) ?? []), ...edited].sort((a, b) => a - b).map((place) => paths[place]);
  }

  private indexOf(all: readonly ProjectPath[], keysOf: Digest<Iterable<string>>): Index {
    const byKey = new Map<string, number[]>();
    const edited: number[] = [];
    all.forEach((path, place) => {
      if (this.edited.has(path)) return void edited.push(place);
      for (const key of this.files.glimpse(path, keysOf) ?? []) {
        const places = byKey.get(key);
        if (places) places.push(place);
        else byKey.set(key, [place]);
      }
    });
    return { paths: all, byKey, edited };
  }
}
