/** Defaults for inputs, guessed from their names, so that the first picture shows something. */
import type { Surface } from '../../trace/trace';

export interface NumberSuggestion {
  readonly value: number;
  readonly min: number;
  readonly max: number;
  readonly step: number;
}

type Range = readonly [value: number, min: number, max: number];
type Rule = readonly [word: RegExp, range: (surface: Surface, isIntegral: boolean) => Range];

const shortSide = ({ width, height }: Surface): number => Math.min(width, height);
const across =
  (share: number) =>
  (surface: Surface): Range => [surface.width * share, 0, surface.width];
const down =
  (share: number) =>
  (surface: Surface): Range => [surface.height * share, 0, surface.height];
const dp =
  (value: number, max: number) =>
  (surface: Surface): Range => [value * surface.density, 0, max * surface.density];

/** Tried in order against the name's words, joined by spaces. */
const RULES: readonly Rule[] = [
  [/\b(text|font) size\b/, dp(16, 64)],
  [/\b(stroke|thickness|border|line width|ring width)\b/, dp(4, 32)],
  [/\b(corner|rx|ry|padding|margin|gap|spacing|space|inset|elevation|blur)\b/, dp(8, 64)],
  [/\b(alpha|opacity|red|green|blue)\b/, (_, isIntegral) => (isIntegral ? [200, 0, 255] : [0.8, 0, 1])],
  [/\bpercent(age)?\b/, (_, isIntegral) => (isIntegral ? [60, 0, 100] : [0.6, 0, 1])],
  [/\b(max|maximum|total)\b/, () => [100, 1, 200]],
  [
    /\b(min|minimum|index|position|selected|type|mode|style|state|flags?|id|attr|res|orientation|direction|gravity)\b/,
    () => [0, 0, 10],
  ],
  [
    /\b(progress|fraction|ratio|phase|t|amount|weight|tension|smoothness)\b/,
    (_, isIntegral) => (isIntegral ? [60, 0, 100] : [0.6, 0, 1]),
  ],
  [/\bsweep\b/, () => [240, -360, 360]],
  [/\b(radians?|rad|theta)\b/, () => [0.5, 0, 6.28]],
  [/\b(angle|degrees?|deg|rotation|rotate|hue)\b/, () => [30, -360, 360]],
  [/\bdensity\b/, ({ density }) => [density, 0.75, 4]],
  [/\b(scale|zoom|factor|sx|sy)\b/, (_, isIntegral) => [isIntegral ? 2 : 1.5, 0, 4]],
  [/\b(skew|kx|ky)\b/, () => [0.25, -2, 2]],
  [/\b(count|n|num|number|sides|points|steps|segments|rows|columns|cols|ticks|petals|spikes)\b/, () => [5, 1, 24]],
  [/\b(depth|level|order|i)\b/, () => [3, 0, 8]],
  [/\b(duration|delay|millis|ms|time|elapsed)\b/, () => [500, 0, 3000]],
  [/\binner\b/, (surface) => [shortSide(surface) / 8, 0, shortSide(surface) / 2]],
  [/\b(radius|r)\b/, (surface) => [shortSide(surface) / 4, 0, shortSide(surface) / 2]],
  [
    /\b(dx|dy|offset|translate|translation|shift)\b/,
    (surface) => [shortSide(surface) / 10, -shortSide(surface), shortSide(surface)],
  ],
  [/\b(left|start x|from x|x 0|x 1|l)\b/, across(0.1)],
  [/\b(right|end x|stop x|to x|x 2)\b/, across(0.7)],
  [/\b(top|start y|from y|y 0|y 1)\b/, down(0.1)],
  [/\b(bottom|end y|stop y|to y|y 2)\b/, down(0.4)],
  [/\b(x|cx|px)\b/, across(0.5)],
  [/\b(y|cy|py|baseline)\b/, down(0.5)],
  [/^((view|canvas|screen|measured) )?(width|w)$/, across(1)],
  [/^((view|canvas|screen|measured) )?(height|h)$/, down(1)],
  [/\b(width|w|height|h|size|length|side|diameter)\b/, (surface) => [shortSide(surface) / 3, 0, shortSide(surface)]],
  [/\b(value|current|done)\b/, () => [60, 0, 100]],
  // As ints, these two span the sample text.
  [/^start$/, () => [0, 0, 100]],
  [/^end$/, (_, isIntegral) => (isIntegral ? [6, 0, 100] : [50, 0, 200])],
];

const COLORS = [0xff3366cc, 0xffe8590c, 0xff2f9e44, 0xff9c36b5, 0xfff2b705].map((color) => color | 0);

/** `hint` is a second name to go by, such as that of the parameter that the value is passed for. */
export function suggestedNumber(name: string, isIntegral: boolean, surface: Surface, hint = ''): NumberSuggestion {
  const rule = ruleFor(name) ?? ruleFor(hint);
  const [value, min, max] = rule ? rule[1](surface, isIntegral) : isIntegral ? [10, 0, 100] : [50, 0, 200];
  const isCoarse = isIntegral || max - min > 20;
  const rounded = isCoarse ? Math.round : (number: number): number => number;
  return { value: rounded(value), min: rounded(min), max: rounded(max), step: isCoarse ? 1 : 0.01 };
}

/** The range that the code itself insists on for a name: `length in 0f..1f`, or `length < 0 || length > 1`. */
export function rangeRequiredIn(code: string, name: string): NumberSuggestion | undefined {
  const word = patternFor(name);
  const number = '(-?[\\d.]*\\d)[fFdD]?';
  const forms = [
    `\\b${word} !?in ${number}\\.\\.${number}`,
    `\\b${word} *<=? *${number} *\\|\\| *${word} *>=? *${number}`,
    `\\b${word} *>=? *${number} *&& *${word} *<=? *${number}`,
    `from *= *${number}, *to *= *${number}\\) *(?:final )?(?:va[lr] |\\w+ )?${word}\\b`,
  ];
  const match = forms.map((form) => new RegExp(form).exec(code)).find((each) => each !== null);
  const [min, max] = [Number(match?.[1]), Number(match?.[2])];
  return min < max ? { value: min + 0.6 * (max - min), min, max, step: max - min > 20 ? 1 : 0.01 } : undefined;
}

/** Whether the code divides a progress by 100 or by a maximum, so that it is no fraction even as a float. */
export function isOutOfMaximum(code: string, name: string): boolean {
  if (!/progress|percent/i.test(name)) return false;
  return new RegExp(`${patternFor(name)}\\b[^,;\\n]{0,60}/ *(100\\b|100f|\\w*(max|total))`, 'i').test(code);
}

export function suggestsNumber(name: string): boolean {
  return ruleFor(name) !== undefined;
}

export function suggestsColor(name: string): boolean {
  return /\b(colou?rs?|tint|argb)\b(?! (res|id|index|count))/.test(wordsOf(name));
}

/** Each `index` gives another colour, and a background gets a pale one. */
export function suggestedColor(name: string, index: number): number {
  return /\b(background|bg|track)\b/.test(wordsOf(name)) ? 0xffe3e8f0 | 0 : COLORS[index % COLORS.length];
}

/** A switch is on unless it reads as one that would hide the picture. */
export function suggestedBoolean(name: string): boolean {
  return !/\b(hidden|hide|disabled|empty|skip|error|debug|rtl|reversed?|loading)\b/.test(wordsOf(name));
}

/** `mStrokeWidth2` and `STROKE_WIDTH_2` both give `stroke width 2`. Of `bar.left`, only the last part counts. */
export function wordsOf(name: string): string {
  const bare = name.slice(name.lastIndexOf('.') + 1).replace(/^[ms](?=[A-Z])/, '');
  return (bare.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+/g) ?? []).join(' ').toLowerCase();
}

function patternFor(name: string): string {
  return name.slice(name.lastIndexOf('.') + 1).replace(/\W/g, '.');
}

function ruleFor(name: string): Rule | undefined {
  const words = wordsOf(name);
  return RULES.find(([word]) => word.test(words));
}
