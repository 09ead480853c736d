import { Library } from '../interpreter/library';
import { canvasDeclarations } from './android/canvas';
import { frameworkDeclarations } from './android/framework';
import { geometryDeclarations } from './android/geometry';
import { composeDeclarations } from './compose';
import { javaDeclarations } from './java';
import { junitDeclarations } from './junit';
import { kotlinDeclarations } from './kotlin';

/** Everything that user code can call. Where a name is not imported, the first class declared under it wins. */
export const library = new Library([
  ...javaDeclarations,
  ...kotlinDeclarations,
  ...geometryDeclarations,
  ...canvasDeclarations,
  ...frameworkDeclarations,
  ...composeDeclarations,
  ...junitDeclarations,
]);
