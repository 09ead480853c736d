import type { Declaration } from '../../interpreter/declare';
import { aggregatingDeclarations } from './collections/aggregating';
import { kotlinArrayDeclarations } from './collections/arrays';
import { builderDeclarations } from './collections/builders';
import { groupingDeclarations } from './collections/grouping';
import { kotlinMapDeclarations } from './collections/maps';
import { mutatingDeclarations } from './collections/mutating';
import { operatorDeclarations } from './collections/operators';
import { persistentDeclarations } from './collections/persistent';
import { searchingDeclarations } from './collections/searching';
import { sequenceDeclarations } from './collections/sequences';
import { transformingDeclarations } from './collections/transforming';
import { comparisonDeclarations } from './comparisons';
import { delegateDeclarations } from './delegates';
import { kotlinDurationDeclarations } from './duration';
import { kotlinMathDeclarations } from './math';
import { numberDeclarations } from './numbers';
import { kotlinRandomDeclarations } from './random';
import { rangeDeclarations } from './range-classes';
import { resultDeclarations } from './result';
import { standardDeclarations } from './standard';
import { conversionDeclarations } from './text/conversions';
import { lineDeclarations } from './text/lines';
import { kotlinRegexDeclarations } from './text/regex';
import { kotlinStringDeclarations } from './text/strings';
import { tupleDeclarations } from './tuples';
import { unsignedDeclarations } from './unsigned';

export const kotlinDeclarations: readonly Declaration[] = [
  ...aggregatingDeclarations,
  ...kotlinArrayDeclarations,
  ...builderDeclarations,
  ...groupingDeclarations,
  ...kotlinMapDeclarations,
  ...mutatingDeclarations,
  ...operatorDeclarations,
  ...persistentDeclarations,
  ...searchingDeclarations,
  ...sequenceDeclarations,
  ...transformingDeclarations,
  ...comparisonDeclarations,
  ...delegateDeclarations,
  ...kotlinDurationDeclarations,
  ...kotlinMathDeclarations,
  ...numberDeclarations,
  ...kotlinRandomDeclarations,
  ...rangeDeclarations,
  ...resultDeclarations,
  ...standardDeclarations,
  ...conversionDeclarations,
  ...lineDeclarations,
  ...kotlinRegexDeclarations,
  ...kotlinStringDeclarations,
  ...tupleDeclarations,
  ...unsignedDeclarations,
];
