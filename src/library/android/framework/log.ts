import { type Declaration, libraryClass } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import { Unknown, type Value } from '../../../interpreter/values';

const PRIORITY_LETTERS = '??VDIWEA';
const INFO = 4;

/** Takes any value, so that a message with an unknown in it still prints its known parts. */
function textOf(value: Value, run: Run): string {
  if (!(value instanceof Unknown)) return run.text(value);
  run.reached(value, 'output');
  return value.text;
}

/** As in logcat, each line of a message gets the prefix. */
function write(letter: string, tag: Value, message: Value, error: Value, run: Run): number {
  const prefix = `${letter}/${textOf(tag, run)}: `;
  const text = textOf(message, run) + (error === null ? '' : `\n${textOf(error, run)}`);
  for (const line of text.replace(/\n$/, '').split('\n')) run.print(`${prefix}${line}\n`);
  return 1;
}

function writer(letter: string): (tag: Value, message: Value, error: Value, run: Run) => number {
  return (tag, message, error, run) => write(letter, tag, message, error, run);
}

export const logDeclarations: readonly Declaration[] = [
  libraryClass(
    'android.util',
    'Log',
    {},
    {
      'static int VERBOSE': 2,
      'static int DEBUG': 3,
      'static int INFO': INFO,
      'static int WARN': 5,
      'static int ERROR': 6,
      'static int ASSERT': 7,
      'static int v(Object tag, Object msg, Object tr = null)': writer('V'),
      'static int d(Object tag, Object msg, Object tr = null)': writer('D'),
      'static int i(Object tag, Object msg, Object tr = null)': writer('I'),
      'static int w(Object tag, Object msg, Object tr = null)': writer('W'),
      'static int e(Object tag, Object msg, Object tr = null)': writer('E'),
      'static int wtf(Object tag, Object msg, Object tr = null)': writer('E'),
      'static int println(int priority, Object tag, Object msg)': (priority, tag, message, run) =>
        write(PRIORITY_LETTERS[priority] ?? '?', tag, message, null, run),
      'static boolean isLoggable(String? tag, int level)': (_tag, level) => level >= INFO,
      'static String getStackTraceString(Object tr)': (error, run) => (error === null ? '' : `${run.text(error)}\n`),
    },
  ),
];
