const NAME_START = /[\p{L}\p{Nl}\p{Sc}\p{Pc}]/u;
const NAME_PART = /[\p{L}\p{Nl}\p{Sc}\p{Pc}\p{Nd}\p{Mn}\p{Mc}\u200b]/u;

export const TAB = 9;
export const LINE_FEED = 10;
export const FORM_FEED = 12;
export const CARRIAGE_RETURN = 13;
export const SPACE = 32;
export const DOLLAR = 36;
export const UNDERSCORE = 95;

export function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

export function isAsciiLetter(code: number): boolean {
  return (code >= 97 && code <= 122) || (code >= 65 && code <= 90);
}

export function isLineBreak(code: number): boolean {
  return code === LINE_FEED || code === CARRIAGE_RETURN;
}

export function characterAt(text: string, offset: number): string {
  return String.fromCodePoint(text.codePointAt(offset) ?? 0);
}

/** Where the name that starts at `start` ends, which is `start` if none does. */
export function nameEnd(text: string, start: number, allowsDollar: boolean): number {
  let end = start;
  while (end < text.length) {
    const code = text.charCodeAt(end);
    if (isAsciiLetter(code) || code === UNDERSCORE || (code === DOLLAR && allowsDollar)) end++;
    else if (isDigit(code) && end > start) end++;
    else if (code < 128) break;
    else {
      const character = characterAt(text, end);
      if (!(end > start ? NAME_PART : NAME_START).test(character)) break;
      if (!allowsDollar && /\p{Sc}|\p{Pc}|\p{M}|\u200b/u.test(character)) break;
      end += character.length;
    }
  }
  return end;
}

export function lineEnd(text: string, offset: number): number {
  let end = offset;
  while (end < text.length && !isLineBreak(text.charCodeAt(end))) end++;
  return end;
}
