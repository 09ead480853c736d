import { element, type Attributes } from './markup';

/** The <defs> of one drawing. Equal definitions are written once. */
export class Definitions {
  private readonly ids = new Map<string, string>();
  private readonly written: string[] = [];

  constructor(private readonly idPrefix: string) {}

  /** Gives the definition's id. */
  add(name: string, attributes: Attributes, content = ''): string {
    const key = element(name, attributes, content);
    let id = this.ids.get(key);
    if (id === undefined) {
      id = `${this.idPrefix}${this.ids.size}`;
      this.ids.set(key, id);
      this.written.push(element(name, { id, ...attributes }, content));
    }
    return id;
  }

  /** The same, as an attribute value that refers to it. */
  url(name: string, attributes: Attributes, content: string): string {
    return `url(#${this.add(name, attributes, content)})`;
  }

  markup(): string {
    return this.written.length === 0 ? '' : element('defs', {}, this.written.join('\n'));
  }
}
