import { LIMITS } from '../jvm/limits';
import { matchBrackets } from './brackets';
import { type Cursor, PARSE_FAILURE } from './cursor';
import { file } from './file';
import type { Grammar } from './grammar';
import { JAVA } from './java/grammar';
import { KOTLIN } from './kotlin/grammar';
import { Problems } from './problems';
import type { Expression, Language, SourceFile, SyntaxProblem } from './tree';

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
  const problems = new Problems();
  const scanner = grammar.scanner(text, problems);
  scanner.scan();
  const contents = file(grammar.cursor(matchBrackets(scanner.tokens, problems), problems), grammar);
  return { path, language, text, ...contents, comments: scanner.comments, problems: inOrder(problems.all) };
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
  const problems = new Problems();
  const scanner = grammar.scanner(text, problems);
  scanner.scan();
  const cursor = grammar.cursor(matchBrackets(scanner.tokens, problems), problems);
  try {
    const expression = grammar.expression(cursor);
    cursor.accept(';');
    if (!cursor.atEnd()) cursor.expected('the end of the expression');
    return { expression, problems: inOrder(problems.all) };
  } catch (thrown) {
    if (thrown !== PARSE_FAILURE) throw thrown;
    return { expression: invalid, problems: inOrder(problems.all) };
  }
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

function inOrder(problems: readonly SyntaxProblem[]): SyntaxProblem[] {
  return problems.toSorted((a, b) => a.start - b.start);
}
