import type { Token } from '../token';

const DOTS = String.raw`(?:\.{3,}|\.(?: \.){2,}|[…⋯⋮]+\.*|·{3,})`;
const ELISION = new RegExp(DOTS, 'y');
/** Words after the dots, as in `... other methods ...`, that hold none of the marks that code would. */
const REMARK = /[^\r\n;(){}=/"]{0,200}(?=[\r\n]|\/[/*]|$)/y;
const BEFORE_LEFT_OUT_STATEMENTS = new Set(['{', '}', ';', ')', ':', 'import']);
const BEFORE_VARARGS = new Set([']', '>', 'int', 'long', 'float', 'double', 'boolean', 'char', 'byte', 'short']);
const CLOSING_BRACE = /\s*\}/y;
const LAST_PARAMETER = /(?:\s|\/\*[^*]*\*\/|\/\/.*[\r\n])*[\p{L}_$][\p{L}\p{N}_$]*\s*(?:\)|\/[/*])/uy;

/** Where the dots at `offset` end, or -1 if none stand there. */
export function dotsEnd(text: string, offset: number): number {
  return endOfMatch(ELISION, text, offset);
}

/**
 * Where the stand-in for left-out lines ends, given the end of its dots. It is -1 if the dots are Java's varargs,
 * or stand for a value, which cannot be skipped.
 */
export function elisionEnd(text: string, afterDots: number, previous: Token | undefined, startsLine: boolean): number {
  if (previous?.text === ',' && endOfMatch(CLOSING_BRACE, text, afterDots) >= 0) return afterDots;
  if (previous && !BEFORE_LEFT_OUT_STATEMENTS.has(previous.text)) {
    if (!startsLine || previous.text === '=') return -1;
    const followsType = previous.kind === 'name' || BEFORE_VARARGS.has(previous.text);
    if (followsType && endOfMatch(LAST_PARAMETER, text, afterDots) >= 0) return -1;
  }
  return startsLine ? Math.max(endOfMatch(REMARK, text, afterDots), afterDots) : afterDots;
}

function endOfMatch(pattern: RegExp, text: string, offset: number): number {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : -1;
}
