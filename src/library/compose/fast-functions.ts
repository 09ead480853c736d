/** Compose's `fast` functions, which are Kotlin's own without an iterator or a check. */
import { type Declaration, extensions, type MemberTable } from '../../interpreter/declare';
import { nameInSignature } from '../../interpreter/signature';
import { each, itemsOf } from '../java/collections/elements';
import { kotlinDeclarations } from '../kotlin';
import { UI } from './packages';
import { computedTopLevel, words } from './tables';

const PACKAGE = `${UI}.util`;
const NAMES = new Set(
  words(`forEachIndexed map mapTo mapIndexed mapNotNull mapIndexedNotNull flatMap filter filterNotNull distinctBy any all
    first firstOrNull lastOrNull fold reduce sumBy maxOfOrNull minByOrNull joinToString zip zipWithNext
    coerceIn coerceAtLeast coerceAtMost roundToInt`),
);
const RECEIVERS = /^(Iterable|Comparable$|float$)/;

function renamed(members: MemberTable): MemberTable {
  const fast = Object.entries(members).flatMap(([signature, member]) => {
    const name = nameInSignature(signature);
    return NAMES.has(name)
      ? [[signature.replace(` ${name}(`, ` fast${name[0].toUpperCase()}${name.slice(1)}(`), member]]
      : [];
  });
  return Object.fromEntries(fast);
}

export const fastFunctionDeclarations: readonly Declaration[] = [
  ...kotlinDeclarations.flatMap((declaration) =>
    declaration.kind === 'topLevel' && RECEIVERS.test(declaration.receiver ?? '')
      ? [computedTopLevel(PACKAGE, renamed(declaration.members), declaration.receiver)]
      : [],
  ),
  extensions(PACKAGE, 'List', {
    'void fastForEach(Function action)': (list, action, run) => {
      for (const element of each(list, run)) action.call(element);
    },
    'void fastForEachReversed(Function action)': (list, action, run) => {
      for (const element of itemsOf(list, run).reverse()) action.call(element);
    },
  }),
];
