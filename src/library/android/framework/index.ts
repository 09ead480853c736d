import type { Declaration } from '../../../interpreter/declare';
import { logDeclarations } from './log';

export const frameworkDeclarations: readonly Declaration[] = [...logDeclarations];
