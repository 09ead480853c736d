import type { StateKey } from '../../../../interpreter/run';
import type { Reference } from '../../../../project/resources/resolver';

const FIRST_ID = 0x7f010000;

/** The ints of the R class. A build would number them all; a run numbers those it meets, in that order. */
export class ResourceIds {
  private readonly references: Reference[] = [];
  private readonly ids = new Map<Reference, number>();

  idOf(reference: Reference): number {
    let id = this.ids.get(reference);
    if (id === undefined) this.ids.set(reference, (id = FIRST_ID + this.references.push(reference)));
    return id;
  }

  freshId(): number {
    return this.idOf(`id/generated${this.references.length}`);
  }

  referenceOf(id: number): Reference | undefined {
    return this.references[id - FIRST_ID - 1];
  }

  /** `name` is as XML has it: `radius`, `android:textColor`. */
  idOfAttribute(name: string): number {
    return this.idOf(name.replace(/^(android:)?/, '$1attr/'));
  }

  attributeOf(id: number): string | undefined {
    const reference = this.referenceOf(id);
    return reference?.includes('attr/') ? reference.replace('attr/', '') : undefined;
  }

  /** For states and other attributes that are compared by id. */
  platformAttribute(name: string): number {
    return this.idOfAttribute(`android:${name}`);
  }
}

export const RESOURCE_IDS: StateKey<ResourceIds> = { create: () => new ResourceIds() };

export function typeOfReference(reference: Reference): string {
  return reference.replace(/^android:|\/.*/g, '');
}

export function nameOfReference(reference: Reference): string {
  return reference.slice(reference.indexOf('/') + 1);
}

/** As code writes it: `R.color.accent`. */
export function codeFor(reference: Reference): string {
  return `${reference.startsWith('android:') ? 'android.' : ''}R.${typeOfReference(reference)}.${nameOfReference(reference)}`;
}
