import type { Problems } from './problems';
import type { Token } from './token';

const OPENERS = new Map([
  [')', '('],
  [']', '['],
  ['}$', '${'],
]);

/** Gives each opening bracket its partner. Braces that do not pair up are first settled by indentation. */
export function matchBrackets(scanned: Token[], problems: Problems): Token[] {
  let unclosed = 0;
  for (const { text } of scanned) {
    if (text === '{') unclosed++;
    else if (text === '}') unclosed--;
  }
  const tokens = unclosed === 0 ? scanned : balanceBraces(scanned, unclosed, problems);
  pairUp(tokens);
  return tokens;
}

/** Round and square brackets never pair across a brace, so one that is missing spoils only its own block. */
function pairUp(tokens: readonly Token[]): void {
  const open: Token[] = [];
  let openBraces = 0;
  tokens.forEach((token, index) => {
    if (token.kind !== 'symbol') return;
    const { text } = token;
    if (text === '{') openBraces++;
    if (text === '(' || text === '[' || text === '{' || text === '${') {
      open.push(token);
    } else if (text === '}' && openBraces > 0) {
      openBraces--;
      while (open[open.length - 1].text !== '{') open.pop();
      open[open.length - 1].partner = index;
      open.pop();
    } else if (open.length > 0 && open[open.length - 1].text === OPENERS.get(text)) {
      open[open.length - 1].partner = index;
      open.pop();
    }
  });
}

interface OpenBrace {
  readonly token: Token;
  /** The indentation of the statement that the brace belongs to. */
  readonly outerIndent: number;
  /** The indentation of the first line inside it. */
  innerIndent?: number;
}

/** Adds each missing `}` where the indentation falls back, and turns each spare one into an error token. */
function balanceBraces(scanned: readonly Token[], unclosed: number, problems: Problems): Token[] {
  const isIndented = scanned.some((token) => token.indent > scanned[0].indent);
  const tokens: Token[] = [];
  const open: OpenBrace[] = [];
  for (const token of scanned) {
    let innermost = open.at(-1);
    while (innermost && (token.kind === 'end' || (unclosed > 0 && isIndented && liesOutside(token, innermost)))) {
      problems.error(innermost.token, 'This `{` has no closing `}`.');
      const { end } = tokens[tokens.length - 1];
      const place = { ...token, start: end, end, startsLine: true, constant: undefined };
      tokens.push({ ...place, kind: 'error', text: '' }, { ...place, kind: 'symbol', text: '}' });
      unclosed--;
      open.pop();
      innermost = open.at(-1);
    }
    if (token.text === '}' && (!innermost || (unclosed < 0 && liesInside(token, innermost)))) {
      problems.error(token, 'This `}` closes nothing: there is no `{` for it.');
      tokens.push({ ...token, kind: 'error', text: '' });
      unclosed++;
      continue;
    }
    if (innermost && token.startsLine) innermost.innerIndent ??= token.indent;
    if (token.text === '}') open.pop();
    if (token.text === '{') {
      const statementIndent = innermost ? (innermost.innerIndent ?? innermost.outerIndent) : scanned[0].indent;
      open.push({ token, outerIndent: Math.min(token.indent, statementIndent) });
    }
    tokens.push(token);
  }
  return tokens;
}

function liesOutside(token: Token, brace: OpenBrace): boolean {
  if (!token.startsLine) return false;
  const mayAlign = token.text === '}' || token.text === 'case' || token.text === 'default';
  return mayAlign ? token.indent < brace.outerIndent : token.indent <= brace.outerIndent;
}

function liesInside(token: Token, { outerIndent, innerIndent = Infinity }: OpenBrace): boolean {
  return token.startsLine && token.indent > outerIndent && token.indent >= innerIndent;
}
