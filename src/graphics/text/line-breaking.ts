import type { Paint } from '../paint/paint';
import { layoutText, type TextLayout } from './text-layout';
import { fittingText } from './text-measures';

export type TruncateAt = 'START' | 'MIDDLE' | 'END' | 'MARQUEE';

export const ELLIPSIS = '\u2026';

const IDEOGRAPH = /[\u2e80-\u9fff\uac00-\ud7af\uf900-\ufaff\uff00-\uffef]/;
const NEVER_STARTS_A_LINE = /[\s,.!?:;)\]}%、。，．！？：；）】》」』”’…ー々]/;
const NEVER_ENDS_A_LINE = /[([{（【《「『“‘]/;

/** The end of each line. A line takes all the words that fit, and a word that fits no line is cut. */
export function lineEnds({ text, advances }: TextLayout, maxWidth: number): number[] {
  const ends: number[] = [];
  let [start, lastBreak, width] = [0, 0, 0];
  for (let index = 0; index < text.length; index++) {
    if (index > start && canBreakBefore(text, index)) lastBreak = index;
    width += advances[index];
    // Blanks hang past the edge.
    const overflows = width > maxWidth && index > start && advances[index] > 0 && !/\s/.test(text[index]);
    if (!overflows && text[index] !== '\n') continue;
    if (!overflows) start = index + 1;
    else start = lastBreak > start ? lastBreak : index;
    ends.push(start);
    [index, width] = [start - 1, 0];
  }
  // Empty text is one line, and a line feed at the very end starts another.
  return [...ends, text.length];
}

/** The text, with as much of it replaced by an ellipsis as it takes to fit. */
export function ellipsize(text: string, paint: Paint, maxWidth: number, where: TruncateAt): string {
  const layout = layoutText(text, paint);
  if (layout.width <= maxWidth) return text;
  const room = maxWidth - layoutText(ELLIPSIS, paint).width;
  if (room < 0) return '';
  const tailRoom = { START: room, MIDDLE: room / 2, END: 0, MARQUEE: 0 }[where];
  const tail = fittingText(layout, tailRoom, false);
  const head = where === 'START' ? 0 : fittingText(layout, room - tail.width, true).count;
  return head + tail.count === 0 ? '' : text.slice(0, head) + ELLIPSIS + text.slice(text.length - tail.count);
}

function canBreakBefore(text: string, index: number): boolean {
  const [before, after] = [text[index - 1], text[index]];
  if (NEVER_STARTS_A_LINE.test(after) || NEVER_ENDS_A_LINE.test(before)) return false;
  if (before === ' ' || before === '\t' || before === '\u200b') return true;
  return IDEOGRAPH.test(before) || IDEOGRAPH.test(after) || (/[-\u2013\u2014]/.test(before) && /\p{L}/u.test(after));
}
