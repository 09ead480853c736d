import { libraryClass, type Declaration } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import type { Value } from '../../../interpreter/values';
import { printValue } from '../lang/system';
import { charsOrValue, TextAssembly } from '../lang/text-assembly';
import { format } from './formatter';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    Writer: Writer;
    StringWriter: StringWriter;
    PrintWriter: PrintWriter;
  }
}

abstract class Writer {
  abstract write(value: Value, run: Run): this;
  flush(_run: Run): void {
    // Only a writer to the console holds anything back.
  }
}

class StringWriter extends Writer {
  readonly content = new TextAssembly();

  write(value: Value, run: Run): this {
    this.content.append(charsOrValue(value), run);
    return this;
  }
}

/** Holds its text until it is flushed, as the JVM's does. */
class ConsoleWriter extends StringWriter {
  override flush(run: Run): void {
    printValue(this.content.result(), '', run);
    this.content.clear();
  }
}

class PrintWriter extends Writer {
  constructor(
    private readonly target: Writer,
    private readonly flushesLines: boolean,
  ) {
    super();
  }

  write(value: Value, run: Run): this {
    this.target.write(value, run);
    return this;
  }

  override flush(run: Run): void {
    this.target.flush(run);
  }

  writeLast(value: Value, run: Run): this {
    this.write(value, run);
    if (this.flushesLines) this.flush(run);
    return this;
  }
}

export const writerDeclarations: readonly Declaration[] = [
  libraryClass(
    'java.io',
    'Writer',
    { implements: ['Closeable'] },
    {
      'void write(String|char[] text)': (writer, text, run) => writer.write(text, run),
      'Writer append(Object text)': (writer, text, run) => writer.write(text, run),
      'void flush()': (writer, run) => writer.flush(run),
      'void close()': (writer, run) => writer.flush(run),
    },
  ),
  libraryClass(
    'java.io',
    'StringWriter',
    { host: StringWriter, extends: 'Writer' },
    {
      'new(int initialSize = 16)': () => new StringWriter(),
      'String toString()': (writer) => writer.content.result(),
    },
  ),
  libraryClass(
    'java.io',
    'PrintWriter',
    { host: PrintWriter, extends: 'Writer' },
    {
      'new(Writer out, boolean autoFlush = false)': (out, autoFlush) => new PrintWriter(out, autoFlush),
      'new(PrintStream out, boolean autoFlush = false)': (_, autoFlush) =>
        new PrintWriter(new ConsoleWriter(), autoFlush),
      'void print(Object value)': (writer, value, run) => writer.write(value, run),
      'void println(Object value = "")': (writer, value, run) => writer.write(value, run).writeLast('\n', run),
      'PrintWriter printf(String format, Object... args)': (writer, template, args, run) =>
        writer.writeLast(format(null, template, args, run), run),
    },
  ),
];
