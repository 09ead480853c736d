import { fileNameOf } from '../reader';
import type { ResourceTable } from './table';
import { descendantsOf, type XmlNode } from './xml';

export interface LayoutUse {
  /** The layout's name, followed by the view's id or number where the layout has several: `activity_main#dial`. */
  readonly label: string;
  readonly node: XmlNode;
}

/** The class that an element of a layout stands for, as written. */
export function viewClassOf(node: XmlNode): string {
  return node.tag === 'view' ? (node.attributes.get('class') ?? 'View') : node.tag;
}

/** Where the project's layouts use a view class, nearest module first. */
export function layoutUses(binaryName: string, table: ResourceTable): LayoutUse[] {
  const uses = new Map<string, LayoutUse>();
  for (const path of table.layoutsNaming(binaryName)) {
    const root = table.xml(path);
    const nodes = root ? descendantsOf(root).filter((node) => viewClassOf(node) === binaryName) : [];
    const layout = fileNameOf(path).replace(/\.xml$/, '');
    nodes.forEach((node, index) => {
      const id = node.attributes.get('android:id')?.split('/').at(-1) ?? index + 1;
      const label = nodes.length > 1 ? `${layout}#${id}` : layout;
      if (!uses.has(label)) uses.set(label, { label, node });
    });
  }
  return [...uses.values()];
}
