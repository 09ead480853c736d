import type { Digest } from '../files';
import { joinPath, type ProjectPath } from '../reader';
import type { ResourceTable } from './table';

export interface ApplicationAttribute {
  readonly value: string;
  /** The manifest's own, where it names one. */
  readonly packageName: string | undefined;
}

const MANIFEST = 'AndroidManifest.xml';

const attributesIn: Digest<readonly string[]> = (text) => [...new Set(text.match(/\bandroid:\w+/g))];

/** From the nearest manifest that gives its `<application>` this attribute, such as `android:theme`. */
export function applicationWith(attribute: string, table: ResourceTable): ApplicationAttribute | undefined {
  const { files, sweeps, modules, entryPath } = table.project;
  const all = (): ProjectPath[] =>
    modules
      .flatMap((module) => module.sourceSets)
      .filter((sourceSet) => files.entries(sourceSet).has(MANIFEST))
      .map((sourceSet) => joinPath(sourceSet, MANIFEST));
  for (const path of sweeps.filesWith(attribute, attributesIn, `manifests from ${entryPath}`, all)) {
    if (!files.text(path)?.includes(attribute)) continue;
    const manifest = table.xml(path);
    const value = manifest?.children.find((child) => child.tag === 'application')?.attributes.get(attribute);
    if (value !== undefined) return { value, packageName: manifest?.attributes.get('package') };
  }
  return undefined;
}
