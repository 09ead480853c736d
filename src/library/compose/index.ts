import type { Declaration } from '../../interpreter/declare';

export const composeDeclarations: readonly Declaration[] = [];
