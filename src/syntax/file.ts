import type { Cursor } from './cursor';
import type { Grammar } from './grammar';
import { NONE } from './nodes';
import { itself, sequence } from './recovery';
import type { ClassMember, Constructor, Expression, FunctionDeclaration, Import, SourceFile, Statement } from './tree';

export type FileContents = Pick<SourceFile, 'packageName' | 'imports' | 'body'>;

/** `package` and `import` may stand anywhere at the top level, as they do when several files are pasted as one. */
export function file<Place extends Cursor>(cursor: Place, grammar: Grammar<Place>): FileContents {
  let packageName = '';
  const imports: Import[] = [];
  const read = (_: Place, into: Statement[]): void => {
    if (grammar.skipFileAnnotations(cursor)) return;
    if (cursor.accept('package')) {
      const name = cursor.dottedName('the name of a package');
      packageName ||= name;
    } else if (cursor.at('import') && (cursor.peek().kind === 'name' || cursor.peek().text === 'static')) {
      imports.push(importDirective(cursor));
    } else {
      return grammar.topLevel(cursor, into);
    }
    grammar.endDirective(cursor);
  };
  const body = sequence(cursor, () => false, read, itself);
  return { packageName, imports, body };
}

function importDirective(cursor: Cursor): Import {
  const { start } = cursor.advance();
  if (cursor.token.kind === 'keyword') cursor.accept('static');
  const path = cursor.dottedName('the name to import');
  const wildcard = cursor.accept('.');
  if (wildcard && !cursor.accept('*')) cursor.expected('a name or `*`');
  const alias = cursor.accept('as') ? cursor.name() : undefined;
  return { path, wildcard, alias, start, end: cursor.end };
}

/** A member with no class around it, as a statement of the top level. */
export function looseMember(member: ClassMember): Statement {
  if (member.kind === 'constructor') return looseConstructor(member);
  return member.kind === 'initializer' ? member.body : member;
}

/**
 * A constructor with no class around it becomes a function with the modifier `constructor`. Its `this(…)` becomes a
 * call of that function's name. Its `super(…)` is dropped, since the text does not say which class that is.
 */
function looseConstructor(constructor: Constructor): FunctionDeclaration {
  const { start, end, name, nameSpan, annotations, parameters, delegation, body } = constructor;
  const statements = [...(body?.statements ?? NONE)];
  if (delegation?.to === 'this') {
    const span = { start: delegation.start, end: delegation.end };
    const callee: Expression = { kind: 'name', name, start: span.start, end: span.start + 'this'.length };
    statements.unshift({ kind: 'call', callee, typeArguments: NONE, arguments: delegation.arguments, ...span });
  }
  const bodyStart = Math.min(body?.start ?? end, delegation?.start ?? end);
  return {
    kind: 'function',
    start,
    end,
    name,
    nameSpan,
    modifiers: [...constructor.modifiers, 'constructor'],
    annotations,
    typeParameters: NONE,
    parameters,
    body: { kind: 'block', statements, start: bodyStart, end },
  };
}
