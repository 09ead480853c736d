import { elementNameOf, isArray } from '../../../interpreter/arrays';
import { extensions, type Declaration } from '../../../interpreter/declare';
import { zeroOf } from '../../../interpreter/numbers';
import type { Run } from '../../../interpreter/run';
import { isPrimitiveName } from '../../../interpreter/types';
import { double, type Callable, type Unknown, type Value } from '../../../interpreter/values';
import { JvmException } from '../../../jvm/exception';
import { existing } from '../../java/collections/collections-class';
import { collect, each, itemsOf } from '../../java/collections/elements';
import { byKey, extreme, greatest, naturalOrder, orderOf, reversed, type Order } from '../../java/collections/ordering';
import { folded, mapped, reduced, type Values } from '../../java/collections/pipeline';
import { average, sum } from '../../java/collections/totals';
import { joinText } from '../../java/lang/text-assembly';
import { selectorOrder } from '../comparisons';
import { Pair } from '../tuples';
import { ANY_SOURCE, ANY_SOURCE_OR_MAP, calling, PACKAGE, Sequence, transformed } from './sources';

function resultsOf(source: Value, selector: Callable, run: Run): Value[] {
  return collect(mapped(each(source, run), calling(selector)));
}

/** The first element whose key is greatest. Each key is worked out once. */
function greatestBy(source: Value, selector: Callable, order: Order, run: Run): Value | undefined {
  const keyed = mapped(each(source, run), (element) => new Pair(selector.call(element), element));
  const best = greatest(
    keyed,
    byKey((pair) => (pair instanceof Pair ? pair.first : pair), order),
  );
  return best instanceof Pair ? best.second : undefined;
}

/** BigDecimal and the unsigned numbers add by their own methods. */
function plus(a: Value, b: Value, run: Run): Value {
  return sum([b], a) ?? run.invoke(a, run.hasMethod(a, 'add') ? 'add' : 'plus', [b]);
}

/** Of no values, only the source code can tell the type. */
function typedSum(values: Values, source: Value, run: Run): Value {
  const total = reduced(values, (before, value) => plus(before, value, run));
  if (total !== undefined) return total;
  const type = run.summedType() ?? (ArrayBuffer.isView(source) && isArray(source) ? elementNameOf(source) : '');
  if (isPrimitiveName(type)) return zeroOf(type);
  run.note(
    'approximated',
    "The type of this empty sum is not known, so it is the Int 0. Declare the collection's type.",
  );
  return 0;
}

function requireReduced(total: Value | undefined, source: Value): Value {
  if (total !== undefined) return total;
  const noun = isArray(source) ? 'array' : source instanceof Sequence ? 'sequence' : 'collection';
  throw new JvmException('UnsupportedOperationException', `Empty ${noun} can't be reduced.`);
}

function reduce(source: Value, operation: Callable, run: Run): Value | undefined {
  return reduced(each(source, run), (total, value) => operation.call(total, value));
}

function sorted(source: Value, order: Order, run: Run): Value {
  return transformed(source, run, (values) => collect(values).sort(order));
}

function joinToString(
  source: Value,
  separator: string,
  prefix: string,
  postfix: string,
  limit: number,
  truncated: string,
  transform: Callable | undefined,
  run: Run,
): string | Unknown {
  function* parts(): Values {
    let count = 0;
    for (const element of each(source, run)) {
      if (count++ === limit) return yield truncated;
      yield transform ? transform.call(element) : element;
    }
  }
  return joinText(parts(), [prefix, separator, postfix], run);
}

export const aggregatingDeclarations: readonly Declaration[] = [
  extensions(PACKAGE, 'Array|Sequence|CharSequence', {
    'void forEach(Function action)': (source, action, run) => {
      for (const element of each(source, run)) action.call(element);
    },
  }),
  extensions(PACKAGE, ANY_SOURCE, {
    'void forEachIndexed(Function action)': (source, action, run) => {
      let index = 0;
      for (const element of each(source, run)) action.call(index++, element);
    },
    'Number sum()': (source, run) => typedSum(each(source, run), source, run),
    'Number sumOf(Function selector)': (source, selector, run) =>
      typedSum(mapped(each(source, run), calling(selector)), null, run),
    'Integer sumBy(Function selector)': (source, selector, run) => sum(resultsOf(source, selector, run)),
    'Double sumByDouble(Function selector)': (source, selector, run) =>
      sum(resultsOf(source, selector, run), double(0)),
    'Double average()': (source, run) => average(itemsOf(source, run)),
    'T max()': (source, run) => existing(extreme('max', itemsOf(source, run), run)),
    'T min()': (source, run) => existing(extreme('min', itemsOf(source, run), run)),
    'T maxOrNull()': (source, run) => extreme('max', itemsOf(source, run), run) ?? null,
    'T minOrNull()': (source, run) => extreme('min', itemsOf(source, run), run) ?? null,
    'R fold(R initial, Function operation)': (source, initial, operation, run) =>
      folded(each(source, run), initial, (total, value) => operation.call(total, value)),
    'R foldIndexed(R initial, Function operation)': (source, initial, operation, run) =>
      folded(each(source, run), initial, (total, value, index) => operation.call(index, total, value)),
    'R foldRight(R initial, Function operation)': (source, initial, operation, run) =>
      itemsOf(source, run).reduceRight((total, value) => operation.call(value, total), initial),
    'R foldRightIndexed(R initial, Function operation)': (source, initial, operation, run) =>
      itemsOf(source, run).reduceRight((total, value, index) => operation.call(index, value, total), initial),
    'T reduce(Function operation)': (source, operation, run) => requireReduced(reduce(source, operation, run), source),
    'T reduceOrNull(Function operation)': (source, operation, run) => reduce(source, operation, run) ?? null,
    'T reduceIndexed(Function operation)': (source, operation, run) =>
      requireReduced(
        reduced(each(source, run), (total, value, index) => operation.call(index, total, value)),
        source,
      ),
    'T reduceRight(Function operation)': (source, operation, run) =>
      requireReduced(
        reduced(itemsOf(source, run).reverse(), (total, value) => operation.call(value, total)),
        source,
      ),
    'Object sorted()': (source, run) => sorted(source, naturalOrder(run), run),
    'Object sortedDescending()': (source, run) => sorted(source, reversed(naturalOrder(run)), run),
    'Object sortedBy(Function selector)': (source, selector, run) => sorted(source, selectorOrder(selector, run), run),
    'Object sortedByDescending(Function selector)': (source, selector, run) =>
      sorted(source, reversed(selectorOrder(selector, run)), run),
    'Object sortedWith(Comparator comparator)': (source, comparator, run) =>
      sorted(source, orderOf(comparator, run), run),
    'String joinToString(CharSequence separator = _, CharSequence prefix = "", CharSequence postfix = "", int limit = -1, CharSequence truncated = "...", Function? transform = null)':
      (source, separator = ', ', prefix, postfix, limit, truncated, transform, run) =>
        joinToString(source, separator, prefix, postfix, limit, truncated, transform ?? undefined, run),
  }),
  extensions(PACKAGE, ANY_SOURCE_OR_MAP, {
    'R maxOf(Function selector)': (source, selector, run) =>
      existing(extreme('max', resultsOf(source, selector, run), run)),
    'R minOf(Function selector)': (source, selector, run) =>
      existing(extreme('min', resultsOf(source, selector, run), run)),
    'R maxOfOrNull(Function selector)': (source, selector, run) =>
      extreme('max', resultsOf(source, selector, run), run) ?? null,
    'R minOfOrNull(Function selector)': (source, selector, run) =>
      extreme('min', resultsOf(source, selector, run), run) ?? null,
    'T maxBy(Function selector)': (source, selector, run) =>
      existing(greatestBy(source, selector, naturalOrder(run), run)),
    'T minBy(Function selector)': (source, selector, run) =>
      existing(greatestBy(source, selector, reversed(naturalOrder(run)), run)),
    'T maxByOrNull(Function selector)': (source, selector, run) =>
      greatestBy(source, selector, naturalOrder(run), run) ?? null,
    'T minByOrNull(Function selector)': (source, selector, run) =>
      greatestBy(source, selector, reversed(naturalOrder(run)), run) ?? null,
    'T maxWith(Comparator comparator)': (source, comparator, run) =>
      existing(greatest(each(source, run), orderOf(comparator, run))),
    'T minWith(Comparator comparator)': (source, comparator, run) =>
      existing(greatest(each(source, run), reversed(orderOf(comparator, run)))),
    'T maxWithOrNull(Comparator comparator)': (source, comparator, run) =>
      greatest(each(source, run), orderOf(comparator, run)) ?? null,
    'T minWithOrNull(Comparator comparator)': (source, comparator, run) =>
      greatest(each(source, run), reversed(orderOf(comparator, run))) ?? null,
  }),
];
