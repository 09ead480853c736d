import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import { LIMITS } from '../../jvm/limits';
import type { Digest } from '../files';

/** An element of a resource file. Attribute names keep the prefix `android:` and lose any other. */
export interface XmlNode {
  readonly tag: string;
  readonly attributes: ReadonlyMap<string, string>;
  readonly children: readonly XmlNode[];
  readonly text: string;
}

export type XmlDocument = { readonly root: XmlNode } | { readonly error: string; readonly line: number };

class NestedTooDeep extends Error {}

export const xmlOf: Digest<XmlDocument> = (text) => {
  try {
    const root = parseXml(text.replace(/^\uFEFF/, ''), { ignoreUndefinedEntities: true }).root;
    return root ? { root: toNode(root, 1) } : { error: 'It has no root element', line: 1 };
  } catch (error) {
    if (error instanceof XmlError) return { error: error.message.split(' (line ')[0], line: error.line };
    // The parser is recursive, so a deep enough document exhausts the stack before our own count sees it.
    if (error instanceof NestedTooDeep || error instanceof RangeError) {
      return { error: `Its elements nest more than ${LIMITS.syntaxDepth} deep`, line: 1 };
    }
    throw error;
  }
};

/** The node and all below it, in document order. */
export function descendantsOf(node: XmlNode): XmlNode[] {
  return [node, ...node.children.flatMap(descendantsOf)];
}

function toNode(element: XmlElement, depth: number): XmlNode {
  if (depth > LIMITS.syntaxDepth) throw new NestedTooDeep();
  const children = element.children.filter((child) => child instanceof XmlElement);
  return {
    tag: element.name,
    attributes: attributesOf(element),
    children: children.map((child) => toNode(child, depth + 1)),
    text: element.text,
  };
}

/** `tools:` attributes are meant for previews, so they fill in for the platform attributes that are left out. */
function attributesOf(element: XmlElement): Map<string, string> {
  const attributes = new Map<string, string>();
  for (const [qualified, value] of Object.entries(element.attributes)) {
    const [prefix, name] = qualified.includes(':') ? qualified.split(':') : ['', qualified];
    if (prefix === 'android') attributes.set(qualified, value);
    else if (prefix === 'tools') {
      if (!(`android:${name}` in element.attributes) && !value.startsWith('@tools:')) {
        attributes.set(`android:${name}`, value);
      }
    } else if (prefix !== 'xmlns') attributes.set(name, value);
  }
  return attributes;
}
