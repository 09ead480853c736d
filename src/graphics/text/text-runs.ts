import bidiFactory from 'bidi-js';
import { chooseFont, fallbackFont, type FontChoice } from './font-choice';
import type { Typeface } from './typeface';

/** A stretch of text that is shaped in one go. */
export interface TextRun {
  readonly start: number;
  end: number;
  readonly choice: FontChoice;
  /** Odd for right to left. */
  readonly level: number;
}

const RIGHT_TO_LEFT = /[\u0590-\u08ff\u200f\u202b\u202e\u2067\ufb1d-\ufdff\ufe70-\ufefc]/;
/** These stay in the font of the character before them. */
const ATTACHED = /[\p{Mark}\p{Default_Ignorable_Code_Point}\p{Cc}]/u;

let bidi: ReturnType<typeof bidiFactory> | undefined;

/** In the order that they show, from left to right. Android shapes word by word, so nothing kerns with a space. */
export function textRuns(text: string, typeface: Typeface): TextRun[] {
  const primary = chooseFont(typeface);
  const levels = RIGHT_TO_LEFT.test(text) ? (bidi ??= bidiFactory()).getEmbeddingLevels(text).levels : undefined;
  const runs: TextRun[] = [];
  let start = 0;
  for (const character of text) {
    const last = runs.at(-1);
    const codePoint = character.codePointAt(0) ?? 0;
    const level = levels?.[start] ?? 0;
    let choice = ATTACHED.test(character) ? (last?.choice ?? primary) : undefined;
    choice ??= primary.font.has(codePoint) ? primary : (fallbackFont(codePoint, typeface) ?? primary);
    const end = start + character.length;
    const isWithinWord = character !== ' ' && text[start - 1] !== ' ';
    if (last && isWithinWord && last.choice.font === choice.font && last.level === level) last.end = end;
    else runs.push({ start, end, choice, level });
    start = end;
  }
  return levels ? inVisualOrder(runs, 0) : runs;
}

/** All of `runs` are at `level` or deeper. Each stretch that is deeper is ordered by itself, and moves as one. */
function inVisualOrder(runs: readonly TextRun[], level: number): TextRun[] {
  const groups: TextRun[][] = [];
  runs.forEach((run, index) => {
    if (index > 0 && run.level > level && runs[index - 1].level > level) groups[groups.length - 1].push(run);
    else groups.push([run]);
  });
  if (level % 2 === 1) groups.reverse();
  return groups.flatMap((group) => (group[0].level > level ? inVisualOrder(group, level + 1) : group));
}
