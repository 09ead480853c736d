import type { Call, New, Node, Parameter, SourceFile, Span } from '../../syntax/tree';
import { nodesAt } from '../../syntax/walk';

/** What the pointer rests on. */
export interface HoverSubject {
  /** The word or operator to underline. */
  readonly span: Span;
  /** The expression whose values are wanted, or the name of a variable where it is declared. */
  readonly watched: Span;
  /** The offset by which its value has been worked out. */
  readonly evaluatedAt: number;
  /** The call or assignment that it is, or is an operand of. An argument's role is its name or its index. */
  readonly step?: { readonly span: Span; readonly role: 'whole' | 'receiver' | { name?: string; index: number } };
}

export function hoverSubjectAt(source: SourceFile, offset: number): HoverSubject | undefined {
  const holds = ({ start, end }: Span): boolean => start <= offset && offset < end;
  if (source.comments.some(holds) || /^\s?$/.test(source.text.charAt(offset))) return undefined;
  const [node, parent, grandparent] = nodesAt(source.body, offset).reverse();
  if (!node) return undefined;

  const parameter = parametersOf(node).find(({ nameSpan }) => holds(nameSpan));
  if (parameter) return valueOf(parameter.nameSpan, parameter.nameSpan);
  switch (node.kind) {
    case 'variable':
      return holds(node.nameSpan) ? { ...valueOf(node.nameSpan, node.nameSpan), evaluatedAt: node.end } : undefined;
    case 'new':
      return offset < node.type.end ? wholeStep({ start: node.start, end: node.type.end }, node) : undefined;
    case 'member':
      return holds(node.nameSpan) ? nameUse(node, node.nameSpan, parent, grandparent) : undefined;
    case 'name':
    case 'this':
      return nameUse(node, node, parent, grandparent);
    case 'binary':
    case 'index':
      return /[()]/.test(source.text[offset]) ? undefined : valueOf(node, node);
    default:
      return undefined;
  }
}

function nameUse(node: Node, word: Span, parent: Node | undefined, grandparent: Node | undefined): HoverSubject {
  if (parent?.kind === 'call' && parent.callee === node) return wholeStep(word, parent);
  if (parent?.kind === 'assignment' && parent.target === node) return wholeStep(word, parent, node);
  const subject = valueOf(word, node);
  const isOwnerOfCall = grandparent?.kind === 'call' && grandparent.callee === parent;
  const isOwnerOfTarget = grandparent?.kind === 'assignment' && grandparent.target === parent;
  if (parent?.kind === 'member' && grandparent && (isOwnerOfCall || isOwnerOfTarget)) {
    return { ...subject, step: { span: grandparent, role: 'receiver' } };
  }
  return parent?.kind === 'call' || parent?.kind === 'new' ? argumentUse(subject, node, parent) : subject;
}

function argumentUse(subject: HoverSubject, node: Node, call: Call | New): HoverSubject {
  const index = call.arguments.findIndex(({ value }) => value === node);
  if (index < 0) return subject;
  return { ...subject, step: { span: call, role: { index, name: call.arguments[index].name } } };
}

function valueOf(span: Span, watched: Span): HoverSubject {
  return { span: plain(span), watched: plain(watched), evaluatedAt: watched.end };
}

function wholeStep(word: Span, step: Span, watched = step): HoverSubject {
  return { ...valueOf(word, watched), evaluatedAt: step.end, step: { span: step, role: 'whole' } };
}

function parametersOf(node: Node): readonly Parameter[] {
  const withParts = (parameters: readonly Parameter[] = []): Parameter[] =>
    parameters.flatMap((parameter) => parameter.parts ?? [parameter]);
  switch (node.kind) {
    case 'function':
    case 'constructor':
    case 'lambda':
      return withParts(node.parameters);
    case 'class':
      return withParts(node.primaryParameters);
    case 'forEach':
      return withParts([node.variable]);
    case 'destructuring':
      return node.parts;
    default:
      return [];
  }
}

/** Without the tree that a node carries, since a span crosses from the worker to the editor. */
function plain({ start, end }: Span): Span {
  return { start, end };
}
