/** Compose's list functions, which are Kotlin's own without an iterator. */
import type { Declaration, MemberTable } from '../../interpreter/declare';
import { nameInSignature } from '../../interpreter/signature';
import { kotlinDeclarations } from '../kotlin';
import { UI } from './packages';
import { computedTopLevel, words } from './tables';

const NAMES = new Set(
  words(`forEach forEachIndexed map mapIndexed mapNotNull flatMap filter filterNotNull any all first firstOrNull
    lastOrNull fold sumBy maxOfOrNull joinToString zip`),
);

function renamed(members: MemberTable): MemberTable {
  const fast = Object.entries(members).flatMap(([signature, member]) => {
    const name = nameInSignature(signature);
    return NAMES.has(name)
      ? [[signature.replace(` ${name}(`, ` fast${name[0].toUpperCase()}${name.slice(1)}(`), member]]
      : [];
  });
  return Object.fromEntries(fast);
}

export const listFunctionDeclarations: readonly Declaration[] = kotlinDeclarations.flatMap((declaration) =>
  declaration.kind === 'topLevel' && declaration.receiver?.split('|').includes('Iterable')
    ? [computedTopLevel(`${UI}.util`, renamed(declaration.members), declaration.receiver)]
    : [],
);
