/** Colours that are written out in the source, found without running it. */
import type { Call, Expression, Literal, Node, SourceFile, Span } from '../syntax/tree';
import { walk } from '../syntax/walk';
import { colorText } from '../trace/snapshot-text';

export interface ColorLiteral extends Span {
  readonly argb: number;
  /** The text for another colour, in the form of this one. */
  rewrite(argb: number): string;
}

const HEX_NUMBER = /^0[xX]((?:_*[\da-fA-F]){8})([lL]?)$/;
const HEX_STRING = /^"#([\da-fA-F]{6}|[\da-fA-F]{8})"$/;
const BIT_OPERATIONS = ['&', '|', '^', '<<', '>>', '>>>', 'and', 'or', 'xor', 'shl', 'shr', 'ushr'];
const OPAQUE = 0xff << 24;

export function colorLiteralsIn(source: SourceFile): ColorLiteral[] {
  const found: ColorLiteral[] = [];
  const masks = new Set<Node>();
  walk(source.body, (node, parent) => {
    for (const operand of bitOperandsOf(node)) masks.add(operand);
    if (masks.has(node) && node.kind === 'literal') return;
    const literal =
      node.kind === 'literal'
        ? (hexNumber(node, parent, source) ?? hexString(node, source))
        : node.kind === 'call' && channelCall(node);
    if (literal) found.push(literal);
  });
  return found;
}

function bitOperandsOf(node: Node): readonly Expression[] {
  if (node.kind === 'binary' && BIT_OPERATIONS.includes(node.operator)) return [node.left, node.right];
  if (node.kind === 'assignment' && BIT_OPERATIONS.includes(node.operator ?? '')) return [node.value];
  if (node.kind !== 'call' || node.callee.kind !== 'member' || !BIT_OPERATIONS.includes(node.callee.name)) return [];
  return [node.callee.target, ...node.arguments.map(({ value }) => value)];
}

function hexNumber(
  { start, end, type }: Literal,
  parent: Node | undefined,
  source: SourceFile,
): ColorLiteral | undefined {
  const parts = HEX_NUMBER.exec(source.text.slice(start, end));
  if (!parts) return undefined;
  const [, digits, suffix] = parts;
  // In Kotlin a literal whose top bit is set is a Long, so one that stands for an Int must then be converted.
  const isConverted = parent?.kind === 'member' || (parent?.kind === 'call' && calleeName(parent) === 'Color');
  const mustStayInt = source.language === 'kotlin' && type === 'int' && !isConverted;
  return {
    start,
    end,
    argb: parseInt(digits.replaceAll('_', ''), 16) | 0,
    rewrite: (argb) => `0x${hexDigits(argb, digits)}${suffix}${mustStayInt && argb < 0 ? '.toInt()' : ''}`,
  };
}

function hexString({ start, end }: Literal, source: SourceFile): ColorLiteral | undefined {
  const digits = HEX_STRING.exec(source.text.slice(start, end))?.[1];
  if (!digits) return undefined;
  const hasAlpha = digits.length === 8;
  return {
    start: start + 1,
    end: end - 1,
    argb: parseInt(digits, 16) | (hasAlpha ? 0 : OPAQUE),
    rewrite: (argb) => `#${hexDigits(argb, digits).slice(!hasAlpha && isOpaque(argb) ? 2 : 0)}`,
  };
}

/** `Color.rgb(…)` and `Color.argb(…)` with int literals. */
function channelCall({ callee, arguments: args, start, end }: Call): ColorLiteral | undefined {
  if (callee.kind !== 'member' || callee.target.kind !== 'name' || callee.target.name !== 'Color') return undefined;
  const isRgb = callee.name === 'rgb' && args.length === 3;
  if (!isRgb && !(callee.name === 'argb' && args.length === 4)) return undefined;
  const channels = args.flatMap(({ value }) =>
    value.kind === 'literal' && value.type === 'int' && value.value <= 255 ? [value.value] : [],
  );
  if (channels.length < args.length) return undefined;
  return {
    start,
    end,
    argb: channels.reduce((argb, channel) => (argb << 8) | channel, isRgb ? 0xff : 0),
    rewrite(argb) {
      const [alpha, ...rgb] = channelsOf(argb);
      return isRgb && isOpaque(argb) ? `Color.rgb(${rgb.join(', ')})` : `Color.argb(${alpha}, ${rgb.join(', ')})`;
    },
  };
}

/** Alpha, red, green and blue, from 0 to 255. */
export function channelsOf(argb: number): number[] {
  return [24, 16, 8, 0].map((shift) => (argb >>> shift) & 0xff);
}

function calleeName({ callee }: Call): string | undefined {
  return callee.kind === 'name' ? callee.name : undefined;
}

function hexDigits(argb: number, inStyleOf: string): string {
  const digits = colorText(argb).slice(1);
  return /[a-f]/.test(inStyleOf) ? digits.toLowerCase() : digits;
}

function isOpaque(argb: number): boolean {
  return (argb & OPAQUE) === OPAQUE;
}
