import { joinPath } from '../reader';
import type { ResourceTable } from './table';
import type { XmlNode } from './xml';

/** The `<application>` of the nearest manifest that gives it this attribute, such as `android:theme`. */
export function applicationWith(attribute: string, table: ResourceTable): XmlNode | undefined {
  const { files, modules } = table.project;
  for (const sourceSet of modules.flatMap((module) => module.sourceSets)) {
    const path = joinPath(sourceSet, 'AndroidManifest.xml');
    if (!files.entries(sourceSet).has('AndroidManifest.xml') || !files.text(path)?.includes(attribute)) continue;
    const application = table.xml(path)?.children.find((child) => child.tag === 'application');
    if (application?.attributes.has(attribute)) return application;
  }
  return undefined;
}
