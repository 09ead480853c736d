import type { Cursor } from './cursor';
import type { Problems } from './problems';
import type { Scanner } from './scanner';
import type { Token } from './token';
import type { Expression, Statement } from './tree';

/** The ways into one language's parser. */
export interface Grammar<Place extends Cursor> {
  scanner(text: string, problems: Problems): Scanner;
  cursor(tokens: readonly Token[], problems: Problems): Place;
  expression(cursor: Place): Expression;
  /** Reads one declaration or loose statement. */
  topLevel(cursor: Place, into: Statement[]): void;
  /** Moves past annotations that belong to the file, and says whether there were any. */
  skipFileAnnotations(cursor: Place): boolean;
  /** Reads what ends a `package` or `import` line. */
  endDirective(cursor: Place): void;
}
