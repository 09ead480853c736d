/** SVG path data. Its nodes can be passed on, but not taken apart. */
import { addPathNodes, parsePathNodes, PathDataNode } from '../../../graphics/geometry/path-parser';
import { type Declaration, extensions, libraryClass, topLevel } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import type { Value } from '../../../interpreter/values';
import { GrowableList } from '../../java/collections/list';
import { GRAPHICS } from '../packages';
import { hostAs } from '../results';
import { ComposePath } from './path';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    ComposePathParser: Parser;
  }
}

const VECTOR = `${GRAPHICS}.vector`;

class Parser {
  nodes: PathDataNode[] = [];
}

function nodesIn(list: Value, run: Run): PathDataNode[] {
  return [...run.elements(list)].flatMap((node) => hostAs(PathDataNode, node, run) ?? []);
}

function toPath(nodes: readonly PathDataNode[], target = new ComposePath()): ComposePath {
  target.native.reset();
  addPathNodes(target.native, nodes);
  return target;
}

export const pathParserDeclarations: readonly Declaration[] = [
  libraryClass(
    VECTOR,
    'ComposePathParser',
    { name: 'PathParser', host: Parser, traced: ['toPath'] },
    {
      'new()': () => new Parser(),
      'ComposePathParser parsePathString(String pathData)': (parser, text) =>
        Object.assign(parser, { nodes: parsePathNodes(text) }),
      'ComposePathParser addPathNodes(List nodes)': (parser, list, run) =>
        Object.assign(parser, { nodes: [...parser.nodes, ...nodesIn(list, run)] }),
      'List toNodes()': ({ nodes }) => new GrowableList([...nodes]),
      'ComposePath toPath(ComposePath target = _)': ({ nodes }, target) => toPath(nodes, target),
    },
  ),
  topLevel(VECTOR, { 'List addPathNodes(String pathStr)': (text) => new GrowableList(parsePathNodes(text)) }),
  extensions(
    VECTOR,
    'List',
    { 'ComposePath toPath(ComposePath target = _)': (list, target, run) => toPath(nodesIn(list, run), target) },
    { traced: true },
  ),
];
