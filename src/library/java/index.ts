import type { Declaration } from '../../interpreter/declare';
import { collectionDeclarations } from './collections/collection-classes';
import { collectionsDeclarations } from './collections/collections-class';
import { comparatorDeclarations } from './collections/comparator-class';
import { listDeclarations } from './collections/list-classes';
import { mapDeclarations } from './collections/map-classes';
import { queueDeclarations } from './collections/queue-classes';
import { setDeclarations } from './collections/set-classes';
import { sortedDeclarations } from './collections/sorted-classes';
import { boxDeclarations } from './lang/boxes';
import { characterDeclarations } from './lang/character';
import { classDeclarations } from './lang/class';
import { mathDeclarations } from './lang/math';
import { objectDeclarations } from './lang/object';
import { stringDeclarations } from './lang/string';
import { stringBuilderDeclarations } from './lang/string-builder';
import { systemDeclarations } from './lang/system';
import { throwableDeclarations } from './lang/throwables';
import { collectorDeclarations } from './stream/collectors';
import { numericStreamDeclarations } from './stream/numeric-streams';
import { streamDeclarations } from './stream/stream-classes';
import { bigDecimalDeclarations } from './text/big-decimal';
import { charsetDeclarations } from './text/charsets';
import { formatterClassDeclarations } from './text/formatter-class';
import { formatterDeclarations } from './text/formatter';
import { localeDeclarations } from './text/locale-class';
import { numberFormatDeclarations } from './text/number-format-classes';
import { regexDeclarations } from './text/regex-classes';
import { writerDeclarations } from './text/writers';
import { calendarDeclarations } from './time/calendar-classes';
import { dateDeclarations } from './time/date-classes';
import { durationDeclarations } from './time/durations';
import { temporalDeclarations } from './time/temporal-classes';
import { temporalSupportDeclarations } from './time/temporal-support';
import { arraysDeclarations } from './util/arrays-class';
import { concurrencyDeclarations } from './util/concurrency';
import { functionalDeclarations } from './util/functional';
import { objectsDeclarations } from './util/objects-class';
import { optionalDeclarations } from './util/optional';
import { randomDeclarations } from './util/random';
import { uuidDeclarations } from './util/uuid';

export const javaDeclarations: readonly Declaration[] = [
  ...boxDeclarations,
  ...characterDeclarations,
  ...classDeclarations,
  ...mathDeclarations,
  ...objectDeclarations,
  ...stringBuilderDeclarations,
  ...stringDeclarations,
  ...systemDeclarations,
  ...throwableDeclarations,
  ...collectionDeclarations,
  ...collectionsDeclarations,
  ...comparatorDeclarations,
  ...listDeclarations,
  ...mapDeclarations,
  ...queueDeclarations,
  ...setDeclarations,
  ...sortedDeclarations,
  ...collectorDeclarations,
  ...numericStreamDeclarations,
  ...streamDeclarations,
  ...bigDecimalDeclarations,
  ...charsetDeclarations,
  ...formatterDeclarations,
  ...formatterClassDeclarations,
  ...localeDeclarations,
  ...numberFormatDeclarations,
  ...regexDeclarations,
  ...writerDeclarations,
  ...calendarDeclarations,
  ...dateDeclarations,
  ...durationDeclarations,
  ...temporalDeclarations,
  ...temporalSupportDeclarations,
  ...arraysDeclarations,
  ...concurrencyDeclarations,
  ...functionalDeclarations,
  ...objectsDeclarations,
  ...optionalDeclarations,
  ...randomDeclarations,
  ...uuidDeclarations,
];
