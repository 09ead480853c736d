import type { Declaration } from '../../interpreter/declare';

export const kotlinDeclarations: readonly Declaration[] = [];
