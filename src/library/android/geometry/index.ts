import type { Declaration } from '../../../interpreter/declare';
import { cameraDeclarations } from './camera';
import { insetsDeclarations } from './insets';
import { kotlinExtensionDeclarations } from './kotlin-extensions';
import { matrixDeclarations } from './matrix';
import { parcelDeclarations } from './parcel';
import { pathDeclarations } from './path';
import { pathFlatteningDeclarations } from './path-flattening';
import { pathIteratorDeclarations } from './path-iterator';
import { pathMeasureDeclarations } from './path-measure';
import { pathParserDeclarations } from './path-parser';
import { pointDeclarations } from './point';
import { rectDeclarations } from './rect';
import { rectFDeclarations } from './rect-f';
import { regionDeclarations } from './region';

export const geometryDeclarations: readonly Declaration[] = [
  ...rectDeclarations,
  ...rectFDeclarations,
  ...insetsDeclarations,
  ...pointDeclarations,
  ...regionDeclarations,
  ...matrixDeclarations,
  ...cameraDeclarations,
  ...pathDeclarations,
  ...pathIteratorDeclarations,
  ...pathMeasureDeclarations,
  ...pathParserDeclarations,
  ...pathFlatteningDeclarations,
  ...kotlinExtensionDeclarations,
  ...parcelDeclarations,
];
