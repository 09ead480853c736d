import { RESOURCES } from '../../library/android/framework/resources/app-resources';
import { applicationWith } from '../../project/resources/manifest';
import type { Stage } from '../target-runner';
import { tentatively } from './surviving';

const KEEPS_A_CONTEXT = /=\s*(this|applicationContext|getApplicationContext\(\))\s*;?\s*$/m;

/**
 * Many apps reach their resources through a static field that the Application sets. Where the manifest names such a
 * class, it is started, with whatever else it does out of sight.
 */
export function startApplication(stage: Stage): void {
  const { interpreter, project, source } = stage;
  const name = applicationWith('android:name', interpreter.state(RESOURCES).table)?.attributes.get('android:name');
  if (name === undefined) return;
  const packages = source.packageName
    .split('.')
    .map((_, index, parts) => parts.slice(0, parts.length - index).join('.'));
  const candidates = name.startsWith('.') ? packages.map((each) => each + name) : [name];
  const keepsContext = (qualifiedName: string): boolean => {
    const dot = qualifiedName.lastIndexOf('.');
    const files = project.sources.inPackageFolders(qualifiedName.slice(0, dot), qualifiedName.slice(dot + 1));
    return files.some(({ text }) => KEEPS_A_CONTEXT.test(text));
  };
  const qualifiedName = candidates.find(keepsContext);
  const type = qualifiedName === undefined ? undefined : interpreter.findClass(qualifiedName);
  if (!type) return;
  const ignore = (): void => undefined;
  tentatively(stage, () =>
    interpreter.tolerating(ignore, () => interpreter.invoke(interpreter.construct(type, []), 'onCreate')),
  );
}
