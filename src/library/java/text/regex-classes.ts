import { libraryClass, type Declaration } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import { ObjectArray, type Unknown } from '../../../interpreter/values';
import { JvmException } from '../../../jvm/exception';
import {
  endOf,
  expandReplacement,
  groupOf,
  Pattern,
  quotePattern,
  quoteReplacement,
  REGEX_FLAGS,
  resumeAfter,
  type Match,
} from '../../../jvm/regex';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    Pattern: Pattern;
    Matcher: Matcher;
  }
}

class Matcher {
  private match: Match | null = null;
  private searchFrom = 0;
  /** How much of the input appendReplacement has passed on. */
  appended = 0;

  constructor(
    readonly pattern: Pattern,
    public input: string,
  ) {}

  get current(): Match {
    if (!this.match) throw new JvmException('IllegalStateException', 'No match found');
    return this.match;
  }

  settle(match: Match | null): boolean {
    this.match = match;
    if (match) this.searchFrom = resumeAfter(match);
    return match !== null;
  }

  find(from: number = this.searchFrom): boolean {
    return this.settle(this.pattern.find(this.input, from));
  }

  reset(input: string = this.input): this {
    this.input = input;
    this.match = null;
    this.searchFrom = this.appended = 0;
    return this;
  }

  spanOf(group: number): readonly number[] {
    return groupOf(this.current, group) === null ? [-1, -1] : (this.current.indices?.[group] ?? []);
  }
}

export function withPattern<T>(text: string, flags: number, run: Run, use: (pattern: Pattern) => T): T | Unknown {
  const pattern = Pattern.compile(text, flags);
  return pattern ? use(pattern) : run.unknown(`The regular expression \`${text}\` uses syntax that is not supported`);
}

export function replaceMatches(pattern: Pattern, input: string, replacement: string, limit?: number): string {
  return pattern.replace(input, (match) => expandReplacement(replacement, match), limit);
}

export const regexDeclarations: readonly Declaration[] = [
  libraryClass(
    'java.util.regex',
    'Pattern',
    {},
    {
      'static int CASE_INSENSITIVE': REGEX_FLAGS.CASE_INSENSITIVE,
      'static int COMMENTS': REGEX_FLAGS.COMMENTS,
      'static int MULTILINE': REGEX_FLAGS.MULTILINE,
      'static int LITERAL': REGEX_FLAGS.LITERAL,
      'static int DOTALL': REGEX_FLAGS.DOTALL,
      'static int UNICODE_CASE': 64,
      'static Pattern compile(String regex, int flags = 0)': (regex, flags, run) =>
        withPattern(regex, flags, run, (pattern) => pattern),
      'static boolean matches(String regex, CharSequence input)': (regex, input, run) =>
        withPattern(regex, 0, run, (pattern) => pattern.matchWhole(input) !== null),
      'static String quote(String text)': quotePattern,
      'Matcher matcher(CharSequence input)': (pattern, input) => new Matcher(pattern, input),
      'String[] split(CharSequence input, int limit = 0)': (pattern, input, limit) =>
        new ObjectArray(pattern.split(input, limit), 'String'),
      'String pattern()': (pattern) => pattern.text,
      'int flags()': (pattern) => pattern.flags,
      'String toString()': (pattern) => pattern.text,
    },
  ),
  libraryClass(
    'java.util.regex',
    'Matcher',
    { host: Matcher },
    {
      'static String quoteReplacement(String text)': quoteReplacement,
      'boolean find(int start = _)': (matcher, start) => matcher.find(start),
      'boolean matches()': (matcher) => matcher.settle(matcher.pattern.matchWhole(matcher.input)),
      'boolean lookingAt()': (matcher) => matcher.find(0) && (matcher.current.index === 0 || matcher.settle(null)),
      'String? group(int group = 0)': (matcher, group) => groupOf(matcher.current, group),
      'String? group(String name)': (matcher, name) => groupOf(matcher.current, name),
      'int groupCount()': (matcher) => matcher.pattern.groupCount,
      'int start(int group = 0)': (matcher, group) => matcher.spanOf(group)[0],
      'int end(int group = 0)': (matcher, group) => matcher.spanOf(group)[1],
      'Matcher reset(CharSequence input = _)': (matcher, input) => matcher.reset(input),
      'String replaceAll(String replacement)': ({ pattern, input }, replacement) =>
        replaceMatches(pattern, input, replacement),
      'String replaceFirst(String replacement)': ({ pattern, input }, replacement) =>
        replaceMatches(pattern, input, replacement, 1),
      'Matcher appendReplacement(AbstractStringBuilder builder, String replacement)': (
        matcher,
        builder,
        replacement,
        run,
      ) => {
        const { current, input, appended } = matcher;
        builder.append(input.slice(appended, current.index) + expandReplacement(replacement, current), run);
        matcher.appended = endOf(current);
        return matcher;
      },
      'StringBuilder appendTail(AbstractStringBuilder builder)': ({ input, appended }, builder, run) =>
        builder.append(input.slice(appended), run),
    },
  ),
];
