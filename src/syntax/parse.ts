import { LIMITS } from '../jvm/limits';
import { matchBrackets } from './brackets';
import { type Cursor, ParseFailure } from './cursor';
import { file } from './file';
import type { Grammar } from './grammar';
import { JAVA } from './java/grammar';
import { KOTLIN } from './kotlin/grammar';
import { bestReading } from './pasted/mend';
import { type Mend, Rewrite } from './pasted/rewrite';
import { Problems } from './problems';
import type { Expression, Language, SourceFile, Span, SyntaxProblem } from './tree';

const GRAMMARS: Record<Language, Grammar<Cursor>> = { java: JAVA, kotlin: KOTLIN };

export function languageOf(path: string): Language | undefined {
  if (/\.java$/i.test(path)) return 'java';
  return /\.kts?$/i.test(path) ? 'kotlin' : undefined;
}

/** Never throws: whatever is wrong with the text is in the result's `problems`. */
export function parse(path: string, text: string, language: Language): SourceFile {
  const tooLarge = sizeProblem(text);
  if (tooLarge)
    return { path, language, text, packageName: '', imports: [], body: [], comments: [], problems: [tooLarge] };
  const grammar = GRAMMARS[language];
  const { contents, comments, problems } = bestReading(text, (mends) => {
    const { cursor, comments } = scan(text, grammar, mends);
    const contents = file(cursor, grammar);
    return { contents, comments, problems: cursor.problems, errorCount: cursor.problems.errorCount };
  });
  return { path, language, text, ...contents, comments, problems: inOrder(problems) };
}

export interface ParsedExpression {
  /** Invalid where the text is not exactly one expression. */
  readonly expression: Expression;
  readonly problems: readonly SyntaxProblem[];
}

/** For a watch, a breakpoint's condition or the value of an input. */
export function parseExpression(text: string, language: Language): ParsedExpression {
  const invalid: Expression = { kind: 'invalid', start: 0, end: text.length };
  const tooLarge = sizeProblem(text);
  if (tooLarge) return { expression: invalid, problems: [tooLarge] };
  const grammar = GRAMMARS[language];
  const { cursor } = scan(text, grammar, []);
  try {
    const expression = grammar.expression(cursor);
    cursor.accept(';');
    if (!cursor.atEnd()) cursor.expected('the end of the expression');
    return { expression, problems: inOrder(cursor.problems) };
  } catch (thrown) {
    if (!(thrown instanceof ParseFailure)) throw thrown;
    if (thrown.message) cursor.problems.error(thrown.span, thrown.message);
    return { expression: invalid, problems: inOrder(cursor.problems) };
  }
}

/** Every span that comes out of this, and so every span of the tree, points into `text` as it was before `mends`. */
function scan(text: string, grammar: Grammar<Cursor>, mends: readonly Mend[]): { cursor: Cursor; comments: Span[] } {
  const allEdits = mends.flatMap((mend) => mend.edits);
  const rewrite = allEdits.length > 0 ? new Rewrite(text, allEdits) : undefined;
  const problems = new Problems();
  const scanner = grammar.scanner(rewrite?.text ?? text, problems);
  scanner.scan();
  const { tokens, comments } = scanner;
  if (rewrite) {
    for (const span of [...tokens, ...comments]) Object.assign(span, rewrite.originalSpan(span));
    problems.relocate((span) => rewrite.originalSpan(span));
    for (const { edits, note } of mends) problems.mended(edits[0], note);
  }
  return { cursor: grammar.cursor(matchBrackets(tokens, problems), problems), comments };
}

function sizeProblem(text: string): SyntaxProblem | undefined {
  // One UTF-16 unit takes at most three bytes.
  if (text.length * 3 <= LIMITS.sourceBytes) return undefined;
  const bytes = new TextEncoder().encode(text).length;
  if (bytes <= LIMITS.sourceBytes) return undefined;
  const [size, limit] = [bytes, LIMITS.sourceBytes].map((count) => count.toLocaleString('en-US'));
  const message = `This file has ${size} bytes, which is past the limit of 2 MB (${limit} bytes).`;
  return { code: 'file-too-large', start: 0, end: 0, message };
}

function inOrder(problems: Problems): SyntaxProblem[] {
  return problems.all.toSorted((a, b) => a.start - b.start);
}
