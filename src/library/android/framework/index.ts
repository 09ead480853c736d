import type { Declaration } from '../../../interpreter/declare';

export const frameworkDeclarations: readonly Declaration[] = [];
