import type { Declaration } from '../../../interpreter/declare';

export const canvasDeclarations: readonly Declaration[] = [];
