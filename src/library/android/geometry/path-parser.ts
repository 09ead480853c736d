import { dot, f32 } from '../../../graphics/geometry/float32';
import { Path } from '../../../graphics/geometry/path';
import { addPathNodes, parsePathData, parsePathNodes, PathDataNode } from '../../../graphics/geometry/path-parser';
import { type Declaration, libraryClass, typeAlias } from '../../../interpreter/declare';
import { ObjectArray } from '../../../interpreter/values';
import { JvmException } from '../../../jvm/exception';

function nodesIn({ items }: ObjectArray): PathDataNode[] {
  if (items.every((item) => item instanceof PathDataNode)) return items;
  throw new JvmException('NullPointerException', 'Every element of the array must be a PathDataNode');
}

function arrayOfNodes(nodes: PathDataNode[]): ObjectArray {
  return new ObjectArray(nodes, 'PathParser.PathDataNode');
}

function canMorph(from: readonly PathDataNode[], to: readonly PathDataNode[]): boolean {
  const matches = ({ type, params }: PathDataNode, index: number): boolean =>
    type === to[index].type && params.length === to[index].params.length;
  return from.length === to.length && from.every(matches);
}

function interpolateNode(target: PathDataNode, from: PathDataNode, to: PathDataNode, fraction: number): void {
  if (Math.min(target.params.length, to.params.length) < from.params.length) {
    throw new JvmException('ArrayIndexOutOfBoundsException');
  }
  target.type = from.type;
  target.params.set(from.params.map((value, index) => dot(value, f32(1 - fraction), to.params[index], fraction)));
}

function interpolateNodes(
  targetArray: ObjectArray,
  fraction: number,
  fromArray: ObjectArray,
  toArray: ObjectArray,
): void {
  const [target, from, to] = [targetArray, fromArray, toArray].map(nodesIn);
  if (target.length !== from.length || !canMorph(from, to)) {
    throw new JvmException('IllegalArgumentException', "Can't interpolate between two incompatible pathData");
  }
  target.forEach((node, index) => interpolateNode(node, from[index], to[index], fraction));
}

function updateNodes(targetArray: ObjectArray, sourceArray: ObjectArray): void {
  const [target, source] = [targetArray, sourceArray].map(nodesIn);
  if (target.length < source.length) throw new JvmException('ArrayIndexOutOfBoundsException');
  source.forEach((node, index) => interpolateNode(target[index], node, node, 0));
}

export const pathParserDeclarations: readonly Declaration[] = [
  libraryClass(
    'androidx.core.graphics',
    'PathParser',
    { traced: ['createPathFromPathData', 'nodesToPath'] },
    {
      'static Path createPathFromPathData(String pathData)': (text) => new Path(parsePathData(text)),
      'static PathParser.PathDataNode[] createNodesFromPathData(String pathData)': (text) =>
        arrayOfNodes(parsePathNodes(text)),
      'static PathParser.PathDataNode[] deepCopyNodes(PathParser.PathDataNode[] source)': (source) =>
        arrayOfNodes(nodesIn(source).map(({ type, params }) => new PathDataNode(type, params.slice()))),
      'static boolean canMorph(PathParser.PathDataNode[]? nodesFrom, PathParser.PathDataNode[]? nodesTo)': (from, to) =>
        from !== null && to !== null && canMorph(nodesIn(from), nodesIn(to)),
      'static void updateNodes(PathParser.PathDataNode[] target, PathParser.PathDataNode[] source)': updateNodes,
      'static void interpolatePathDataNodes(PathParser.PathDataNode[] target, float fraction, PathParser.PathDataNode[] from, PathParser.PathDataNode[] to)':
        interpolateNodes,
      'static void nodesToPath(PathParser.PathDataNode[] node, Path path)': (nodes, path) =>
        addPathNodes(path, nodesIn(nodes)),
    },
  ),
  libraryClass(
    'androidx.core.graphics',
    'PathParser.PathDataNode',
    { host: PathDataNode, traced: ['nodesToPath'] },
    {
      'char getType()': ({ type }) => type.charCodeAt(0),
      'float[] getParams()': ({ params }) => params,
      'void interpolatePathDataNode(PathParser.PathDataNode nodeFrom, PathParser.PathDataNode nodeTo, float fraction)':
        interpolateNode,
      'static void nodesToPath(PathParser.PathDataNode[] node, Path path)': (nodes, path) =>
        addPathNodes(path, nodesIn(nodes)),
    },
  ),
  typeAlias('android.util', 'PathParser', 'PathParser'),
  typeAlias('android.support.v4.graphics', 'PathParser', 'PathParser'),
];
