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
  const { interpreter, source } = stage;
  const name = applicationWith('android:name', interpreter.state(RESOURCES).table)?.attributes.get('android:name');
  if (name === undefined) return;
  const packages = source.packageName
    .split('.')
    .map((_, index, parts) => parts.slice(0, parts.length - index).join('.'));
  const candidates = name.startsWith('.') ? packages.map((each) => each + name) : [name];
  const type = candidates.map((each) => interpreter.findClass(each)).find((each) => each?.origin);
  if (!type?.origin || !KEEPS_A_CONTEXT.test(type.origin.source.text)) return;
  const ignore = (): void => undefined;
  tentatively(stage, () =>
    interpreter.tolerating(ignore, () => interpreter.invoke(interpreter.construct(type, []), 'onCreate')),
  );
}
