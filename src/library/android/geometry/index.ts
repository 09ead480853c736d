import type { Declaration } from '../../../interpreter/declare';

export const geometryDeclarations: readonly Declaration[] = [];
