/** The classes that a build would generate: R and BuildConfig. */
import { type Declaration, libraryClass } from '../../../../interpreter/declare';
import type { Run } from '../../../../interpreter/run';
import type { Value } from '../../../../interpreter/values';
import { fieldNameOf } from '../../../../project/resources/table';
import { RESOURCES } from './app-resources';
import { RESOURCE_IDS } from './ids';

declare module '../../../../interpreter/declare' {
  interface HostTypes {
    GeneratedR: GeneratedR;
    GeneratedBuildConfig: BuildConfig;
  }
}

/** `R` itself, or with a `type` one of its nested classes. */
class GeneratedR {
  constructor(
    readonly isPlatform: boolean,
    readonly type?: string,
  ) {}
}

class BuildConfig {
  constructor(readonly packageName: string) {}
}

/** The object that stands for a name such as `com.example.R`. All of a project's R classes are one here. */
export function generatedClass(qualifiedName: string, ownPackage: string): Value | undefined {
  const [, packageName = '', name] = /^(?:(.+)\.)?(R|BuildConfig)$/.exec(qualifiedName) ?? [];
  // A part with a capital is a class, unless the previewed file's own package has it too.
  if (/(^|\.)[A-Z]/.test(packageName) && !`${ownPackage}.`.startsWith(`${packageName}.`)) return undefined;
  if (name === 'R') return new GeneratedR(packageName === 'android');
  return name === 'BuildConfig' ? new BuildConfig(packageName) : undefined;
}

function attributesOfStyleable(name: string, run: Run): string[] | undefined {
  const styleable = run.state(RESOURCES).table.element('styleable', name);
  return styleable?.children.filter(({ tag }) => tag === 'attr').map(({ attributes }) => attributes.get('name') ?? '');
}

/** An attribute that no styleable declares gets its own id for an index, by which a TypedArray can still name it. */
function styleableField(field: string, run: Run): Value {
  const ids = run.state(RESOURCE_IDS);
  const whole = attributesOfStyleable(field, run);
  if (whole || !field.includes('_')) return Int32Array.from(whole ?? [], (name) => ids.idOfAttribute(name));
  for (const { index: split } of field.matchAll(/_/g)) {
    const index = attributesOfStyleable(field.slice(0, split), run)
      ?.map(fieldNameOf)
      .indexOf(field.slice(split + 1));
    if (index !== undefined && index >= 0) return index;
  }
  return ids.idOfAttribute(field.replace(/^[^_]*_(?:[A-Z][^_]*_)*/, '').replace(/^android_/, 'android:'));
}

function fieldOf({ isPlatform, type }: GeneratedR, name: string, run: Run): Value {
  if (type === undefined) return new GeneratedR(isPlatform, name);
  if (type === 'styleable') return styleableField(name, run);
  return run.state(RESOURCE_IDS).idOf(`${isPlatform ? 'android:' : ''}${type}/${name}`);
}

export const generatedDeclarations: readonly Declaration[] = [
  libraryClass('android', 'GeneratedR', { host: GeneratedR, dynamicProperty: fieldOf }, {}),
  libraryClass(
    'android',
    'GeneratedBuildConfig',
    { host: BuildConfig },
    {
      // A release build, so that code shows what its users would see.
      'boolean DEBUG': () => false,
      'String BUILD_TYPE': () => 'release',
      'String APPLICATION_ID': (config) => config.packageName,
      'String LIBRARY_PACKAGE_NAME': (config) => config.packageName,
    },
  ),
];
