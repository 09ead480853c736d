import { joinPath } from '../reader';
import type { ResourceTable } from './table';

export interface ApplicationAttribute {
  readonly value: string;
  /** The manifest's own, where it names one. */
  readonly packageName: string | undefined;
}

/** From the nearest manifest that gives its `<application>` this attribute, such as `android:theme`. */
export function applicationWith(attribute: string, table: ResourceTable): ApplicationAttribute | undefined {
  const { files, modules } = table.project;
  for (const sourceSet of modules.flatMap((module) => module.sourceSets)) {
    const path = joinPath(sourceSet, 'AndroidManifest.xml');
    if (!files.entries(sourceSet).has('AndroidManifest.xml') || !files.text(path)?.includes(attribute)) continue;
    const manifest = table.xml(path);
    const value = manifest?.children.find((child) => child.tag === 'application')?.attributes.get(attribute);
    if (value !== undefined) return { value, packageName: manifest?.attributes.get('package') };
  }
  return undefined;
}
