import { extensions, libraryClass, topLevel, type Declaration } from '../../interpreter/declare';
import type { Run } from '../../interpreter/run';
import type { Callable, Value } from '../../interpreter/values';
import { JvmException } from '../../jvm/exception';
import { joinText } from '../java/lang/text-assembly';

declare module '../../interpreter/declare' {
  interface HostTypes {
    Result: Result;
  }
}

class Result {
  constructor(
    readonly value: Value,
    readonly exception: JvmException | null = null,
  ) {}
}

function attempt(action: () => Value): Result {
  try {
    return new Result(action());
  } catch (error) {
    if (error instanceof JvmException) return new Result(null, error);
    throw error;
  }
}

function getOrElse({ value, exception }: Result, onFailure: Callable, run: Run): Value {
  return exception ? onFailure.call(run.valueOf(exception)) : value;
}

export const resultDeclarations: readonly Declaration[] = [
  topLevel('kotlin', { 'Result runCatching(Function block)': (block) => attempt(() => block.call()) }),
  extensions('kotlin', 'Object', {
    'Result runCatching(Function block)': (self, block) => attempt(() => block.callOn(self)),
  }),
  libraryClass(
    'kotlin',
    'Result',
    { host: Result },
    {
      'static Result success(T value)': (value) => new Result(value),
      'static Result failure(Throwable exception)': (exception) => new Result(null, exception),
      'boolean isSuccess': ({ exception }) => exception === null,
      'boolean isFailure': ({ exception }) => exception !== null,
      'T getOrNull()': ({ value }) => value,
      'Throwable? exceptionOrNull()': ({ exception }) => exception,
      'T getOrThrow()': ({ value, exception }) => {
        if (exception) throw exception;
        return value;
      },
      'R getOrDefault(R defaultValue)': ({ value, exception }, fallback) => (exception ? fallback : value),
      'R getOrElse(Function onFailure)': getOrElse,
      'R fold(Function onSuccess, Function onFailure)': (self, onSuccess, onFailure, run) =>
        self.exception ? getOrElse(self, onFailure, run) : onSuccess.call(self.value),
      'Result map(Function transform)': (self, transform) =>
        self.exception ? self : new Result(transform.call(self.value)),
      'Result mapCatching(Function transform)': (self, transform) =>
        self.exception ? self : attempt(() => transform.call(self.value)),
      'Result recover(Function transform)': (self, transform, run) => new Result(getOrElse(self, transform, run)),
      'Result recoverCatching(Function transform)': (self, transform, run) =>
        attempt(() => getOrElse(self, transform, run)),
      'Result onSuccess(Function action)': (self, action) => {
        if (!self.exception) action.call(self.value);
        return self;
      },
      'Result onFailure(Function action)': (self, action, run) => {
        getOrElse(self, action, run);
        return self;
      },
      'boolean equals(Object other)': ({ value, exception }, other, run) =>
        other instanceof Result && other.exception === exception && run.equal(value, other.value),
      'int hashCode()': ({ value, exception }, run) => run.hash(exception ?? value),
      'String toString()': ({ value, exception }, run) =>
        joinText([exception ?? value], [exception ? 'Failure(' : 'Success(', '', ')'], run),
    },
  ),
];
