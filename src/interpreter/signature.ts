/** A library member's declaration, read from the text that `declare.ts` describes. Types stay as written. */
export interface Signature {
  readonly text: string;
  /** `new` for a constructor. */
  readonly name: string;
  readonly form: 'constructor' | 'method' | 'property';
  readonly isStatic: boolean;
  readonly isAbstract: boolean;
  /** Empty for a constructor. */
  readonly result: string;
  readonly parameters: readonly SignatureParameter[];
}

export interface SignatureParameter {
  readonly name: string;
  readonly type: string;
  readonly vararg: boolean;
  readonly defaultText?: string;
}

const MEMBER = /^(?:(static|abstract) )?(?:([\w.|?[\]]+) )?(\w+)(?:\((.*)\))?$/;
const PARAMETER = /^([\w.|?[\]]+?)(\.\.\.)? (\w+)(?: = (.+))?$/;

/** The name alone, which is all that indexing needs, and much cheaper than parsing. */
export function nameInSignature(text: string): string {
  const open = text.indexOf('(');
  const end = open < 0 ? text.length : open;
  return text.slice(text.lastIndexOf(' ', end) + 1, end);
}

export function parseSignature(text: string): Signature {
  const match = MEMBER.exec(text);
  if (!match) throw new Error(`Malformed library signature: ${text}`);
  const [, modifier, result = '', name] = match;
  const list = match[4] as string | undefined;
  return {
    text,
    name,
    form: list === undefined ? 'property' : name === 'new' ? 'constructor' : 'method',
    isStatic: modifier === 'static',
    isAbstract: modifier === 'abstract',
    result,
    parameters: list ? list.split(', ').map((parameter) => parseParameter(parameter, text)) : [],
  };
}

function parseParameter(text: string, signature: string): SignatureParameter {
  const match = PARAMETER.exec(text);
  if (!match) throw new Error(`Malformed parameter "${text}" in library signature: ${signature}`);
  const [, type, dots, name, defaultText] = match;
  return { name, type, vararg: dots === '...', defaultText };
}
