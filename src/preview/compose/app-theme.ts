import { HostFunction, UNIT } from '../../interpreter/values';
import type { FunctionDeclaration, Node, SourceFile } from '../../syntax/tree';
import type { Stage } from '../target-runner';
import { hasAnnotation, lastPart, outlineOf } from '../targets/outline';

/**
 * A composable that reads `AppTheme.colors` expects to be inside `AppTheme { }`, and gets placeholders or an error
 * outside it. This puts it there, unless it does that itself.
 */
export function withinAppTheme(stage: Stage, target: FunctionDeclaration, content: () => void): () => void {
  const { interpreter, source, project } = stage;
  const name = /\b(?!Material)([A-Z]\w*Theme)\.[a-z]/.exec(source.text)?.[1];
  if (
    name === undefined ||
    outlineOf(source)
      .callsIn(target)
      .some((call) => call.name.endsWith('Theme'))
  )
    return content;
  const imported = source.imports.find(({ path }) => lastPart(path) === name)?.path;
  const files: readonly SourceFile[] = [
    source,
    ...project.filesDeclaring(imported?.slice(0, -name.length - 1) ?? source.packageName, name),
  ];
  for (const file of files) {
    const theme = file.body.find((node) => isTheme(node, name));
    if (theme?.kind !== 'function' || theme === target) continue;
    const block = new HostFunction(() => (content(), UNIT));
    const args = theme.parameters.map(({ defaultValue }) => (defaultValue ? undefined : block));
    return () => interpreter.callFunction(file, theme, { arguments: args });
  }
  return content;
}

/** It needs nothing but its content. */
function isTheme(node: Node, name: string): boolean {
  if (node.kind !== 'function' || node.name !== name || !hasAnnotation(node, 'Composable')) return false;
  const required = node.parameters.filter(({ defaultValue }) => !defaultValue);
  return required.length === 1 && required[0].type?.kind === 'function';
}
