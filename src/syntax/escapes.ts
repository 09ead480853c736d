import { quoted } from './problems';

export type Unescaped = string | { readonly error: string };

const COMMON = { t: '\t', b: '\b', n: '\n', r: '\r', "'": "'", '"': '"', '\\': '\\' };
const JAVA = new Map(Object.entries({ ...COMMON, f: '\f', s: ' ', '\n': '' }));
const KOTLIN = new Map(Object.entries({ ...COMMON, $: '$' }));

export function unescapeJava(raw: string): Unescaped {
  return unescape(raw, /\\(?:u+([\da-fA-F]{4})|([0-3][0-7]{2}|[0-7]{1,2})|[^]?)/g, JAVA);
}

export function unescapeKotlin(raw: string): Unescaped {
  return unescape(raw, /\\(?:u([\da-fA-F]{4})|[^]?)/g, KOTLIN);
}

function unescape(raw: string, pattern: RegExp, simple: ReadonlyMap<string, string>): Unescaped {
  if (!raw.includes('\\')) return raw;
  let value = '';
  let copied = 0;
  for (const match of raw.matchAll(pattern)) {
    const [escape, hexadecimal, octal] = match;
    const digits = hexadecimal ?? octal;
    const meaning = digits ? String.fromCharCode(parseInt(digits, hexadecimal ? 16 : 8)) : simple.get(escape[1]);
    if (meaning === undefined) return { error: `${quoted(escape)} is not an escape. Write \`\\\\\` for a backslash.` };
    value += raw.slice(copied, match.index) + meaning;
    copied = match.index + escape.length;
  }
  return value + raw.slice(copied);
}
