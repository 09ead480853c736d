import { libraryClass, membersOf, type Declaration } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import { ObjectArray, type Value } from '../../../interpreter/values';
import { JvmException } from '../../../jvm/exception';
import { classLiteralOf } from './object';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    Throwable: JvmException;
  }
}

/** Each class, and the qualified names of those that extend it. A name without a package is in java.lang. */
const SUBCLASSES: Readonly<Record<string, readonly string[]>> = {
  Throwable: ['Exception', 'Error'],
  Exception: [
    'RuntimeException',
    'InterruptedException',
    'CloneNotSupportedException',
    'ReflectiveOperationException',
    'java.io.IOException',
    'java.text.ParseException',
    'java.util.concurrent.ExecutionException',
    'java.util.concurrent.TimeoutException',
  ],
  RuntimeException: [
    'ArithmeticException',
    'ArrayStoreException',
    'ClassCastException',
    'IllegalArgumentException',
    'IllegalStateException',
    'IllegalMonitorStateException',
    'IndexOutOfBoundsException',
    'NegativeArraySizeException',
    'NullPointerException',
    'SecurityException',
    'UnsupportedOperationException',
    'java.io.UncheckedIOException',
    'java.util.ConcurrentModificationException',
    'java.util.EmptyStackException',
    'java.util.NoSuchElementException',
    'java.util.MissingResourceException',
    'java.time.DateTimeException',
    'kotlin.NoWhenBranchMatchedException',
    'kotlin.UninitializedPropertyAccessException',
  ],
  IllegalArgumentException: [
    'NumberFormatException',
    'java.util.IllegalFormatException',
    'java.util.regex.PatternSyntaxException',
    'java.security.InvalidParameterException',
  ],
  IllegalFormatException: [
    'java.util.FormatFlagsConversionMismatchException',
    'java.util.IllegalFormatConversionException',
    'java.util.IllegalFormatPrecisionException',
    'java.util.MissingFormatArgumentException',
    'java.util.MissingFormatWidthException',
    'java.util.UnknownFormatConversionException',
  ],
  IllegalStateException: ['java.util.concurrent.CancellationException'],
  IndexOutOfBoundsException: ['ArrayIndexOutOfBoundsException', 'StringIndexOutOfBoundsException'],
  NullPointerException: ['kotlin.KotlinNullPointerException'],
  ClassCastException: ['kotlin.TypeCastException'],
  NoSuchElementException: ['java.util.InputMismatchException'],
  DateTimeException: ['java.time.format.DateTimeParseException', 'java.time.temporal.UnsupportedTemporalTypeException'],
  ReflectiveOperationException: [
    'ClassNotFoundException',
    'IllegalAccessException',
    'InstantiationException',
    'NoSuchFieldException',
    'NoSuchMethodException',
    'java.lang.reflect.InvocationTargetException',
  ],
  IOException: ['java.io.EOFException', 'java.io.FileNotFoundException', 'java.io.UnsupportedEncodingException'],
  Error: ['AssertionError', 'LinkageError', 'VirtualMachineError', 'kotlin.NotImplementedError'],
  LinkageError: [
    'ExceptionInInitializerError',
    'IncompatibleClassChangeError',
    'NoClassDefFoundError',
    'UnsatisfiedLinkError',
  ],
  IncompatibleClassChangeError: ['AbstractMethodError', 'IllegalAccessError', 'NoSuchFieldError', 'NoSuchMethodError'],
  VirtualMachineError: ['InternalError', 'OutOfMemoryError', 'StackOverflowError'],
};

/** An exception class with the usual four constructors. `name` is qualified, unless it is in java.lang. */
export function throwableClass(name: string, superclassKey?: string): Declaration {
  // The package ends before the first capital, so that a nested class is found in its outer one.
  const dot = name.search(/(?<=^|\.)[A-Z]/) - 1;
  const options = superclassKey ? { extends: superclassKey } : { host: JvmException, implements: ['Serializable'] };
  return libraryClass(dot < 0 ? 'java.lang' : name.slice(0, dot), name.slice(dot + 1), options, {
    'new()': () => new JvmException(name),
    'new(String? message)': (message) => new JvmException(name, message),
    'new(String? message, Throwable? cause)': (message, cause) => new JvmException(name, message, cause),
    'new(Throwable cause)': (cause, run) => new JvmException(name, run.text(cause), cause),
  });
}

function causeOf(exception: JvmException, run: Run): Value {
  return exception.causedBy && run.valueOf(exception.causedBy);
}

/** Without the frames: a run keeps no stack trace. */
function stackTraceText(exception: JvmException, run: Run): string {
  const chain = new Set<JvmException>();
  for (let link: JvmException | null = exception; link && !chain.has(link); link = link.causedBy) chain.add(link);
  return `${[...chain].map((link) => run.text(link)).join('\nCaused by: ')}\n`;
}

export const throwableDeclarations: readonly Declaration[] = [
  throwableClass('Throwable'),
  ...Object.entries(SUBCLASSES).flatMap(([parent, names]) => names.map((name) => throwableClass(name, parent))),
  membersOf('Throwable', {
    'String? getMessage()': (exception) => exception.detail,
    'Object getLocalizedMessage()': (exception, run) => run.getProperty(exception, 'message') ?? null,
    'Object getCause()': causeOf,
    'Throwable initCause(Throwable? cause)': (exception, cause) => {
      exception.causedBy = cause;
      return exception;
    },
    'void addSuppressed(Throwable exception)': (exception, other) => exception.suppressed.push(other),
    'Throwable[] getSuppressed()': (exception, run) =>
      new ObjectArray(
        exception.suppressed.map((other) => run.valueOf(other)),
        'Throwable',
      ),
    'Throwable fillInStackTrace()': (exception) => exception,
    'void printStackTrace()': (exception, run) => run.print(stackTraceText(exception, run)),
    'String stackTraceToString()': stackTraceText,
    'String toString()': (exception, run) => {
      const name = classLiteralOf(exception, run).type.binaryName;
      const message = run.invoke(exception, 'getLocalizedMessage');
      return message === null ? name : `${name}: ${run.text(message)}`;
    },
  }),
  membersOf('AssertionError', {
    'new(Object detail)': (detail, run) => new JvmException('AssertionError', run.text(detail)),
  }),
];
