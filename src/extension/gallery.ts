import { constants, copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Example } from '../panel/protocol';

/** The examples that ship with the extension. Each file's first two comment lines are its title and description. */
export class Gallery {
  private known?: readonly Example[];

  constructor(
    private readonly shippedFolder: string,
    private readonly userFolder: string,
  ) {}

  get examples(): readonly Example[] {
    return (this.known ??= readdirSync(this.shippedFolder)
      .sort()
      .map((id) => {
        const lines = readFileSync(join(this.shippedFolder, id), 'utf8').split(/\r?\n/, 2);
        const [title, description] = lines.map((line) => line.replace(/^\/\/ /, ''));
        return { id, title, description };
      }));
  }

  /** The path of the user's own copy, which keeps their changes from one time to the next. */
  editableCopyOf({ id }: Example): string {
    const copy = join(this.userFolder, id);
    if (!existsSync(copy)) {
      mkdirSync(this.userFolder, { recursive: true });
      copyFileSync(join(this.shippedFolder, id), copy, constants.COPYFILE_EXCL);
    }
    return copy;
  }
}
