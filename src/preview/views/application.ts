import { RESOURCES } from '../../library/android/framework/resources/app-resources';
import { applicationWith } from '../../project/resources/manifest';
import type { Stage } from '../target-runner';
import { APPLICATION_FIRST, setUpLabels } from './set-up';
import { tentatively } from './surviving';

const KEEPS_A_CONTEXT = /=\s*(this|applicationContext|getApplicationContext\(\))\s*;?\s*$/m;

/**
 * Many apps reach their resources through a static field that the Application sets. Where the manifest's class has such
 * a field, or the set-up asks for it, it is started, with whatever else it does out of sight.
 */
export function startApplication(stage: Stage): void {
  const { interpreter } = stage;
  const application = applicationOf(stage);
  const isWanted =
    application && (KEEPS_A_CONTEXT.test(application.text) || setUpLabels(stage).includes(APPLICATION_FIRST));
  const type = isWanted ? interpreter.findClass(application.qualifiedName) : undefined;
  if (!type) return;
  const ignore = (): void => undefined;
  tentatively(stage, () =>
    interpreter.tolerating(ignore, () => interpreter.invoke(interpreter.construct(type, []), 'onCreate')),
  );
}

/** Whether there is an Application that is started only if the set-up asks for it. */
export function hasIdleApplication(stage: Stage): boolean {
  const application = applicationOf(stage);
  return application !== undefined && !KEEPS_A_CONTEXT.test(application.text);
}

/** A name such as `.App` is in the manifest's package, or if that names none, most likely in one above the file's. */
function applicationOf({
  interpreter,
  project,
  source,
}: Stage): { readonly qualifiedName: string; readonly text: string } | undefined {
  const found = applicationWith('android:name', interpreter.state(RESOURCES).table);
  if (!found) return undefined;
  const parts = source.packageName.split('.');
  const packages = [
    found.packageName ?? [],
    parts.map((_, index) => parts.slice(0, parts.length - index).join('.')),
  ].flat();
  for (const qualifiedName of found.value.startsWith('.')
    ? packages.map((each) => each + found.value)
    : [found.value]) {
    const dot = qualifiedName.lastIndexOf('.');
    const file = project.sources.inPackageFolders(qualifiedName.slice(0, dot), qualifiedName.slice(dot + 1)).at(0);
    if (file) return { qualifiedName, text: file.text };
  }
  return undefined;
}
