import { libraryClass, type Declaration } from '../../../interpreter/declare';
import type { Run, StateKey } from '../../../interpreter/run';
import type { Value } from '../../../interpreter/values';
import { CLOCK } from '../../clock';
import { charsOrValue, describe } from './text-assembly';

/** Standard output and standard error, which a run shows as one. */
const CONSOLE: StateKey<object> = { create: () => ({ javaClass: 'java.io.PrintStream' }) };

const RUNTIME: StateKey<object> = { create: () => ({ javaClass: 'java.lang.Runtime' }) };
/** An ordinary one. Code sizes its caches by these. */
const PHONE = { heapBytes: 256n << 20n, cores: 8 };

export function printValue(value: Value, ending: string, run: Run): void {
  const text = describe(charsOrValue(value), run);
  if (typeof text !== 'string') run.reached(text, 'output');
  run.print((typeof text === 'string' ? text : text.text) + ending);
}

export function currentMillis(run: Run): bigint {
  return BigInt(Math.floor(run.state(CLOCK).epochMillis));
}

export function currentNanos(run: Run): bigint {
  return BigInt(Math.round(run.state(CLOCK).elapsed * 1e6));
}

const CLOSED = 'a preview cannot reach the machine that it runs on';

export const systemDeclarations: readonly Declaration[] = [
  libraryClass(
    'java.io',
    'PrintStream',
    {},
    {
      'void print(Object value)': (_, value, run) => printValue(value, '', run),
      'void println()': (_, run) => run.print('\n'),
      'void println(Object value)': (_, value, run) => printValue(value, '\n', run),
      'void flush()': () => undefined,
    },
  ),
  libraryClass(
    'java.lang',
    'System',
    {
      withheld: { exit: CLOSED, getenv: CLOSED, getProperty: CLOSED, load: CLOSED, loadLibrary: CLOSED },
    },
    {
      'static PrintStream out': (run) => run.state(CONSOLE),
      'static PrintStream err': (run) => run.state(CONSOLE),
      'static long currentTimeMillis()': currentMillis,
      'static long nanoTime()': currentNanos,
      'static String lineSeparator()': () => '\n',
      'static int identityHashCode(Object value)': (value, run) =>
        typeof value === 'object' && value !== null ? run.identityHash(value) : run.hash(value),
      'static void gc()': () => undefined,
    },
  ),
  libraryClass(
    'java.lang',
    'Runtime',
    { withheld: { exec: CLOSED, exit: CLOSED, halt: CLOSED, load: CLOSED, loadLibrary: CLOSED } },
    {
      'static Runtime getRuntime()': (run) => run.state(RUNTIME),
      'long maxMemory()': () => PHONE.heapBytes,
      'int availableProcessors()': () => PHONE.cores,
      'void gc()': () => undefined,
    },
  ),
];
