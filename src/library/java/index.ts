import type { Declaration } from '../../interpreter/declare';

export const javaDeclarations: readonly Declaration[] = [];
