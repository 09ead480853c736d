import { PathIterator, PathIteratorSegment, VERB_DONE } from '../../../graphics/geometry/path-iterator';
import { type Declaration, libraryClass } from '../../../interpreter/declare';
import { Verb } from '../../../trace/geometry';
import { unsupportedOperation } from '../../java/collections/iterator';

export const pathIteratorDeclarations: readonly Declaration[] = [
  libraryClass(
    'android.graphics',
    'PathIterator',
    { host: PathIterator, implements: ['Iterator'] },
    {
      'static int VERB_MOVE': Verb.Move,
      'static int VERB_LINE': Verb.Line,
      'static int VERB_QUAD': Verb.Quad,
      'static int VERB_CONIC': Verb.Conic,
      'static int VERB_CUBIC': Verb.Cubic,
      'static int VERB_CLOSE': Verb.Close,
      'static int VERB_DONE': VERB_DONE,
      'boolean hasNext()': (iterator) => iterator.hasNext(),
      'int peek()': (iterator) => iterator.peek(),
      'PathIterator.Segment next()': (iterator) => iterator.next(),
      'int next(float[] points, int offset)': (iterator, points, offset) => iterator.nextInto(points, offset),
      'void remove()': () => {
        throw unsupportedOperation();
      },
    },
  ),
  libraryClass(
    'android.graphics',
    'PathIterator.Segment',
    { host: PathIteratorSegment },
    {
      'int getVerb()': (segment) => segment.verb,
      'float[] getPoints()': (segment) => segment.points,
      'float getConicWeight()': (segment) => segment.conicWeight,
    },
  ),
];
