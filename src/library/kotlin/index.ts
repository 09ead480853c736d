import type { Declaration } from '../../interpreter/declare';
import { kotlinMathDeclarations } from './math';
import { numberDeclarations } from './numbers';
import { standardDeclarations } from './standard';
import { tupleDeclarations } from './tuples';

export const kotlinDeclarations: readonly Declaration[] = [
  ...kotlinMathDeclarations,
  ...numberDeclarations,
  ...standardDeclarations,
  ...tupleDeclarations,
];
