import type { ProjectPath } from '../reader';
import { numberLiteral } from './literals';
import { platformConstants, platformValue, themeDefault } from './platform';
import { fieldNameOf, type ResourceTable } from './table';
import type { XmlNode } from './xml';

/** A resource's name as XML writes it, without the `@`: `color/accent`, `android:color/white`. */
export type Reference = string;

/** What some text comes to once its references are followed. `reference` is the last one followed. */
export type Resolved = { readonly reference?: Reference } & (
  | { readonly kind: 'literal'; readonly text: string }
  | { readonly kind: 'file'; readonly path: ProjectPath; readonly dpi: number | undefined }
  /** An array, a style or plurals. */
  | { readonly kind: 'compound'; readonly node: XmlNode }
  /** `@null`, or an attribute that the theme does not set. */
  | { readonly kind: 'nothing' }
  /** A circle of references has been reported as that. */
  | { readonly kind: 'missing'; readonly reference: Reference; readonly isCircular?: boolean }
);

/** The items of a style, those of its parents included, by attribute name. */
export type StyleItems = ReadonlyMap<string, string>;

export interface AttributeDefinition {
  readonly formats: readonly string[];
  readonly constants: ReadonlyMap<string, number>;
  readonly isFlags: boolean;
}

const REFERENCE = /^@[+*]?(?:(android:)|[\w.]+:)?([\w-]+)\/([\w.]+)$/;
const THEME_REFERENCE = /^\?(?:attr\/)?(?:(android:)|[\w.]+:)?(?:attr\/)?(\w+)$/;
const COMPOUND_TAGS = ['style', 'plurals', 'array', 'string-array', 'integer-array'];
const NOTHING: Resolved = { kind: 'nothing' };

/** Follows `@type/name` and `?attr/name` references, and style parents. */
export class Resolver {
  private readonly styles = new Map<string, StyleItems>();

  constructor(
    readonly table: ResourceTable,
    private readonly night: boolean,
  ) {}

  /** `theme` is asked for only if a theme attribute comes up. */
  resolve(source: string, theme: () => StyleItems): Resolved {
    const followed = new Set<string>();
    let reference: Reference | undefined;
    for (let text = source.trim(); ; text = text.trim()) {
      if (text === '@null' || text === '@empty') return NOTHING;
      if (followed.has(text)) {
        this.reportCycle([...followed, text]);
        return { kind: 'missing', reference: reference ?? text, isCircular: true };
      }
      followed.add(text);
      const attribute = THEME_REFERENCE.exec(text);
      if (attribute) {
        text = this.themeText(`${attribute[1] ?? ''}${attribute[2]}`, theme()) ?? '@null';
        continue;
      }
      const match = REFERENCE.exec(text);
      if (!match) return { kind: 'literal', text, reference };
      const [, platform = '', type, name] = match;
      reference = `${platform}${type}/${fieldNameOf(name)}`;
      const next = platform ? platformValue(type, name) : this.definitionOf(type, name);
      if (next === undefined) return { kind: 'missing', reference };
      if (typeof next !== 'string') return { ...next, reference };
      text = next;
    }
  }

  themeText(attribute: string, theme: StyleItems): string | undefined {
    return theme.get(attribute) ?? theme.get(attribute.replace('android:', '')) ?? themeDefault(attribute, this.night);
  }

  /** Empty for a style that is not in the project. */
  style(name: string): StyleItems {
    let items = this.styles.get(name);
    if (!items) this.styles.set(name, (items = this.flatten(name)));
    return items;
  }

  attribute(name: string): AttributeDefinition {
    const node = name.startsWith('android:') ? undefined : this.table.element('attr', name);
    if (!node)
      return { formats: [], constants: platformConstants(name), isFlags: /gravity|textStyle|inputType/i.test(name) };
    const constants = node.children.map(({ attributes }): [string, number] => [
      attributes.get('name') ?? '',
      numberLiteral(attributes.get('value') ?? '') ?? 0,
    ]);
    return {
      formats: node.attributes.get('format')?.split('|') ?? [],
      constants: new Map(constants),
      isFlags: node.children.some((child) => child.tag === 'flag'),
    };
  }

  private definitionOf(type: string, name: string): string | Resolved | undefined {
    const entry = type === 'id' ? undefined : this.table.find(type, name);
    if (entry?.kind !== 'element') return entry;
    return COMPOUND_TAGS.includes(entry.node.tag) ? { kind: 'compound', node: entry.node } : entry.node.text;
  }

  private flatten(name: string): StyleItems {
    const chain: XmlNode[] = [];
    for (let node = this.table.element('style', name); node; node = this.parentOf(node)) {
      if (chain.includes(node)) {
        this.reportCycle([...chain, node].map((style) => `@style/${style.attributes.get('name')}`));
        break;
      }
      chain.push(node);
    }
    const items = chain.reverse().flatMap((style) => style.children);
    return new Map(items.map((item) => [item.attributes.get('name') ?? '', item.text]));
  }

  /** Without a `parent`, `Card.Large` inherits from `Card`. */
  private parentOf({ attributes }: XmlNode): XmlNode | undefined {
    const parent = attributes.get('parent') ?? attributes.get('name')?.replace(/\.?[^.]*$/, '') ?? '';
    if (parent === '' || parent.includes('android:')) return undefined;
    return this.table.element('style', parent.replace(/^@?style\//, ''));
  }

  reportCycle(chain: readonly string[]): void {
    this.table.report('resource-cycle', `These resources refer to each other in a circle: ${chain.join(' → ')}.`);
  }
}
