import type { Declaration } from '../../interpreter/declare';

export const junitDeclarations: readonly Declaration[] = [];
