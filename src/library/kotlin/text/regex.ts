import { extensions, libraryClass, libraryEnum, topLevel, type Declaration } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import { EnumConstant, type Callable, type Unknown, type Value } from '../../../interpreter/values';
import {
  endOf,
  groupOf,
  quotePattern,
  quoteReplacement,
  REGEX_FLAGS,
  resumeAfter,
  type Match,
  type Pattern,
} from '../../../jvm/regex';
import { itemsOf } from '../../java/collections/elements';
import { GrowableList } from '../../java/collections/list';
import { TextAssembly } from '../../java/lang/text-assembly';
import { replaceMatches, withPattern } from '../../java/text/regex-classes';
import { Sequence } from '../collections/sources';
import { intRange } from '../range';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    Regex: Pattern;
    MatchResult: MatchResult;
    MatchGroupCollection: MatchGroups;
    MatchGroup: MatchGroup;
  }
}

const PACKAGE = 'kotlin.text';
const REGEX_CLASS = 'kotlin.text.Regex';

const OPTION_FLAGS: Readonly<Record<string, number>> = {
  IGNORE_CASE: REGEX_FLAGS.CASE_INSENSITIVE,
  MULTILINE: REGEX_FLAGS.MULTILINE,
  LITERAL: REGEX_FLAGS.LITERAL,
  COMMENTS: REGEX_FLAGS.COMMENTS,
  DOT_MATCHES_ALL: REGEX_FLAGS.DOTALL,
};

class MatchResult {
  constructor(
    readonly pattern: Pattern,
    readonly match: Match,
  ) {}

  get groupValues(): string[] {
    return this.match.map((_, group) => groupOf(this.match, group) ?? '');
  }
}

class MatchGroups {
  constructor(readonly match: Match) {}
}

class MatchGroup {
  constructor(
    readonly value: string,
    readonly span: readonly number[],
  ) {}
}

function resultOf(pattern: Pattern, match: Match | null): MatchResult | null {
  return match && new MatchResult(pattern, match);
}

function flagsOf(options: Value | undefined, run: Run): number {
  if (options === undefined) return 0;
  const names =
    typeof options === 'string'
      ? [options]
      : itemsOf(options, run).map((option) => (option instanceof EnumConstant ? option.name : ''));
  return names.reduce((flags, name) => flags | OPTION_FLAGS[name], 0);
}

function regexOf(text: string, options: Value | undefined, run: Run): Pattern | Unknown {
  return withPattern(text, flagsOf(options, run), run, (pattern) => pattern.asClass(REGEX_CLASS));
}

function replaceBy(pattern: Pattern, input: string, transform: Callable, run: Run): string | Unknown {
  const output = new TextAssembly();
  output.text = pattern.replace(input, (match) => output.admit(transform.call(new MatchResult(pattern, match)), run));
  return output.result();
}

function findAll(pattern: Pattern, input: string, from: number): Sequence {
  return new Sequence(function* () {
    for (const match of pattern.findAll(input, from)) yield new MatchResult(pattern, match);
  });
}

function groupIn({ match }: MatchGroups, group: number | string): MatchGroup | null {
  const value = groupOf(match, group);
  const span = typeof group === 'number' ? match.indices?.[group] : match.indices?.groups?.[group];
  return value === null || !span ? null : new MatchGroup(value, span);
}

export const kotlinRegexDeclarations: readonly Declaration[] = [
  libraryEnum(PACKAGE, 'RegexOption', Object.keys(OPTION_FLAGS)),
  topLevel(PACKAGE, { 'Regex Regex(String pattern, RegexOption|Set options = _)': regexOf }),
  libraryClass(
    PACKAGE,
    'Regex',
    {},
    {
      'static String escape(String literal)': quotePattern,
      'static String escapeReplacement(String literal)': quoteReplacement,
      'static Regex fromLiteral(String literal)': (literal, run) => regexOf(literal, 'LITERAL', run),
      'String pattern': (regex) => regex.text,
      'boolean matches(CharSequence input)': (regex, input) => regex.matchWhole(input) !== null,
      'boolean containsMatchIn(CharSequence input)': (regex, input) => regex.find(input, 0) !== null,
      'MatchResult? find(CharSequence input, int startIndex = 0)': (regex, input, from) =>
        resultOf(regex, regex.find(input, from)),
      'Sequence findAll(CharSequence input, int startIndex = 0)': findAll,
      'MatchResult? matchEntire(CharSequence input)': (regex, input) => resultOf(regex, regex.matchWhole(input)),
      'String replace(CharSequence input, String replacement)': (regex, input, replacement) =>
        replaceMatches(regex, input, replacement),
      'String replace(CharSequence input, Function transform)': replaceBy,
      'String replaceFirst(CharSequence input, String replacement)': (regex, input, replacement) =>
        replaceMatches(regex, input, replacement, 1),
      'List split(CharSequence input, int limit = 0)': (regex, input, limit) =>
        new GrowableList(regex.splitKeepingEmpty(input, limit)),
      'Pattern toPattern()': (regex) => regex.asClass('java.util.regex.Pattern'),
      'String toString()': (regex) => regex.text,
    },
  ),
  libraryClass(
    PACKAGE,
    'MatchResult',
    { host: MatchResult },
    {
      'String value': ({ match }) => match[0],
      'IntRange range': ({ match }) => intRange(match.index, endOf(match) - 1),
      'List groupValues': (result) => new GrowableList(result.groupValues),
      'List destructured': (result) => new GrowableList(result.groupValues.slice(1)),
      'MatchGroupCollection groups': ({ match }) => new MatchGroups(match),
      'MatchResult? next()': ({ pattern, match }) => resultOf(pattern, pattern.find(match.input, resumeAfter(match))),
    },
  ),
  libraryClass(
    PACKAGE,
    'MatchGroupCollection',
    { host: MatchGroups },
    {
      'int size': ({ match }) => match.length,
      'MatchGroup? get(int|String group)': groupIn,
    },
  ),
  libraryClass(
    PACKAGE,
    'MatchGroup',
    { host: MatchGroup },
    {
      'String value': (group) => group.value,
      'IntRange range': ({ span }) => intRange(span[0], span[1] - 1),
    },
  ),
  extensions(PACKAGE, 'CharSequence', {
    'Regex toRegex(RegexOption|Set options = _)': regexOf,
    'Pattern toPattern(int flags = 0)': (text, flags, run) => withPattern(text, flags, run, (pattern) => pattern),
    'boolean matches(Regex regex)': (text, regex) => regex.matchWhole(text) !== null,
    'boolean contains(Regex regex)': (text, regex) => regex.find(text, 0) !== null,
    'String replace(Regex regex, String replacement)': (text, regex, replacement) =>
      replaceMatches(regex, text, replacement),
    'String replace(Regex regex, Function transform)': (text, regex, transform, run) =>
      replaceBy(regex, text, transform, run),
    'String replaceFirst(Regex regex, String replacement)': (text, regex, replacement) =>
      replaceMatches(regex, text, replacement, 1),
    'List split(Regex regex, int limit = 0)': (text, regex, limit) =>
      new GrowableList(regex.splitKeepingEmpty(text, limit)),
  }),
];
