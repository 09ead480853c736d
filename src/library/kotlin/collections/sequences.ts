import { extensions, libraryClass, topLevel, type Declaration } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import { Callable, Unknown, type Value } from '../../../interpreter/values';
import { JvmException } from '../../../jvm/exception';
import { remainingOf } from '../../java/collections/collection-classes';
import { each } from '../../java/collections/elements';
import { JvmIterator, PullIterator } from '../../java/collections/iterator';
import { iterated, takenWhile, type Values } from '../../java/collections/pipeline';
import { ANY_SOURCE_OR_MAP, Sequence } from './sources';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    SequenceScope: SequenceScope;
  }
}

const PACKAGE = 'kotlin.sequences';
const MOST_YIELDED = 10_000;

class ScopeFull extends Error {}

/** User code cannot be suspended, so the block of `sequence` runs ahead, and what it yields is kept. */
class SequenceScope {
  readonly yielded: Value[] = [];

  yieldAll(values: Values): void {
    for (const value of values) if (this.yielded.push(value) === MOST_YIELDED) throw new ScopeFull();
  }
}

/** What ended the block early counts only for a reader that gets that far. */
function* yieldedBy(block: Callable, run: Run): Values {
  const scope = new SequenceScope();
  let ending: ScopeFull | JvmException | undefined;
  try {
    block.callOn(scope);
  } catch (error) {
    if (!(error instanceof ScopeFull || error instanceof JvmException)) throw error;
    ending = error;
  }
  yield* scope.yielded;
  if (ending instanceof JvmException) throw ending;
  if (ending) run.reached(run.unknown(`A \`sequence\` block can yield ${MOST_YIELDED} elements at most`), 'branch');
}

/** An unknown element ends the sequence, since it may be null. */
function generated(first: () => Value, next: (previous: Value) => Value, run: Run): Sequence {
  const goesOn = (value: Value): boolean => (value instanceof Unknown ? run.test(value) : value !== null);
  return new Sequence(() => takenWhile(iterated(first, next, run), goesOn));
}

export const sequenceDeclarations: readonly Declaration[] = [
  libraryClass(
    PACKAGE,
    'Sequence',
    { host: Sequence, isInterface: true, needsHost: true },
    {
      'Iterator iterator()': (sequence, run) => new PullIterator(each(sequence, run)),
    },
  ),
  libraryClass(
    PACKAGE,
    'SequenceScope',
    { host: SequenceScope },
    {
      'void yield(T value)': (scope, value) => scope.yieldAll([value]),
      'void yieldAll(Iterable|Sequence|Iterator elements)': (scope, elements, run) =>
        scope.yieldAll(elements instanceof JvmIterator ? elements : each(elements, run)),
    },
  ),
  topLevel(PACKAGE, {
    'Sequence emptySequence()': () => new Sequence(() => []),
    'Sequence Sequence(Function iterator)': (iterator, run) => new Sequence(() => remainingOf(iterator.call(), run)),
    'Sequence sequenceOf(T... elements)': (elements) => new Sequence(() => elements),
    'Sequence sequence(Function block)': (block, run) => new Sequence(() => yieldedBy(block, run)),
    'Iterator iterator(Function block)': (block, run) => new PullIterator(yieldedBy(block, run)),
    'Sequence generateSequence(Function nextFunction)': (next, run) =>
      generated(
        () => next.call(),
        () => next.call(),
        run,
      ),
    'Sequence generateSequence(T seed, Function nextFunction)': (seed, next, run) =>
      generated(
        () => (seed instanceof Callable ? seed.call() : seed),
        (previous) => next.call(previous),
        run,
      ),
  }),
  extensions(PACKAGE, ANY_SOURCE_OR_MAP, {
    'Sequence asSequence()': (source, run) => new Sequence(() => each(source, run)),
  }),
  extensions('kotlin.collections', 'Iterator', {
    'Iterator iterator()': (iterator) => iterator,
    'Sequence asSequence()': (iterator, run) => new Sequence(() => remainingOf(iterator, run)),
    'void forEach(Function operation)': (iterator, operation, run) => {
      for (const element of remainingOf(iterator, run)) operation.call(element);
    },
  }),
  extensions('kotlin.collections', 'Array|CharSequence', {
    'Iterator iterator()': (source, run) => new PullIterator(each(source, run)),
  }),
];
