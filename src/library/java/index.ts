import type { Declaration } from '../../interpreter/declare';
import { boxDeclarations } from './lang/boxes';
import { mathDeclarations } from './lang/math';
import { objectDeclarations } from './lang/object';
import { systemDeclarations } from './lang/system';
import { throwableDeclarations } from './lang/throwables';
import { functionalDeclarations } from './util/functional';

export const javaDeclarations: readonly Declaration[] = [
  ...boxDeclarations,
  ...mathDeclarations,
  ...objectDeclarations,
  ...systemDeclarations,
  ...throwableDeclarations,
  ...functionalDeclarations,
];
