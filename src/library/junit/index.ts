import type { Declaration } from '../../interpreter/declare';
import { junitAssertDeclarations } from './junit-assert';
import { junitAssumeDeclarations } from './junit-assume';
import { kotlinTestDeclarations } from './kotlin-test';
import { robolectricDeclarations } from './robolectric';
import { truthDeclarations } from './truth';

export const junitDeclarations: readonly Declaration[] = [
  ...junitAssertDeclarations,
  ...junitAssumeDeclarations,
  ...kotlinTestDeclarations,
  ...truthDeclarations,
  ...robolectricDeclarations,
];
