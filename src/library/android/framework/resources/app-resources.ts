import type { Run, StateKey } from '../../../../interpreter/run';
import { JvmException } from '../../../../jvm/exception';
import { dimensionLiteral, numberLiteral, pixelsOf, stringLiteral } from '../../../../project/resources/literals';
import { applicationWith } from '../../../../project/resources/manifest';
import { type Reference, type Resolved, Resolver, type StyleItems } from '../../../../project/resources/resolver';
import { ResourceTable } from '../../../../project/resources/table';
import type { Control } from '../../../../trace/input';
import { readBoolean, readColor } from '../../../../trace/input-text';
import { DEVICE, type Device } from '../../../device';
import { INPUTS } from '../../../inputs';
import { PROJECT } from '../project-state';
import { codeFor, nameOfReference, RESOURCE_IDS, type ResourceIds, typeOfReference } from './ids';

export const NOT_FOUND = 'android.content.res.Resources.NotFoundException';

/** What takes the place of a value that the project lacks, such as one of a library's. A string is its own name. */
const STAND_INS = new Map<string, { readonly text?: string; readonly control: Control }>([
  ['color', { text: '#FF5C6BC0', control: { kind: 'color' } }],
  ['dimen', { text: '16dp', control: { kind: 'slider', min: 0, max: 200, step: 1, unit: 'dp' } }],
  ['integer', { text: '1', control: { kind: 'slider', min: 0, max: 100, step: 1 } }],
  ['fraction', { text: '50%', control: { kind: 'text' } }],
  ['bool', { text: 'false', control: { kind: 'switch' } }],
  ['string', { control: { kind: 'text' } }],
]);

/** The app's resources on the run's device. It is the host of android.content.res.Resources. */
export class AppResources {
  readonly device: Device;
  readonly ids: ResourceIds;
  readonly table: ResourceTable;
  readonly resolver: Resolver;
  private readonly reported = new Set<string>();
  private readonly inflating: string[] = [];
  private applicationTheme?: Theme;

  constructor(readonly run: Run) {
    this.device = run.state(DEVICE);
    this.ids = run.state(RESOURCE_IDS);
    this.table = new ResourceTable(run.state(PROJECT), this.device, (code, message) => this.report(code, message));
    this.resolver = new Resolver(this.table, this.device.night);
  }

  /** The theme that the nearest manifest gives the application. */
  get theme(): Theme {
    return (this.applicationTheme ??= new Theme(this, () => {
      const name = applicationWith('android:theme', this.table)?.value;
      return name?.startsWith('@style/') ? this.resolver.style(nameOfReference(name)) : new Map();
    }));
  }

  referenceOf(id: number): Reference {
    const reference = this.ids.referenceOf(id);
    if (reference === undefined) throw new JvmException(NOT_FOUND, `Resource ID #0x${(id >>> 0).toString(16)}`);
    return reference;
  }

  /** Empty for 0, and for a style that the project lacks. */
  styleOf(id: number): StyleItems {
    const reference = this.ids.referenceOf(id);
    return reference?.startsWith('style/') ? this.resolver.style(nameOfReference(reference)) : new Map();
  }

  /** Reads a file that may refer to others; undefined, with a report, if it turns out to refer to itself. */
  withoutCycles<T>(path: string, read: () => T): T | undefined {
    if (this.inflating.includes(path)) {
      this.resolver.reportCycle([...this.inflating.slice(this.inflating.indexOf(path)), path]);
      return undefined;
    }
    this.run.tick();
    this.inflating.push(path);
    try {
      return read();
    } finally {
      this.inflating.pop();
    }
  }

  report(code: string, message: string, severity: 'warning' | 'info' = 'warning'): void {
    if (this.reported.has(message)) return;
    this.reported.add(message);
    this.run.note(code, message, severity);
  }

  reportMissing(reference: Reference, standIn: string): void {
    this.report(
      'missing-resource',
      `${codeFor(reference)} is not among the project's resources, so ${standIn} stands in for it.`,
      'info',
    );
  }
}

export const RESOURCES: StateKey<AppResources> = { create: (run) => new AppResources(run) };

/** A theme, and so the place where references are resolved. Its styles are read only when an attribute is asked for. */
export class Theme {
  private known?: StyleItems;

  constructor(
    readonly resources: AppResources,
    private readonly load: () => StyleItems,
  ) {}

  get items(): StyleItems {
    return (this.known ??= this.load());
  }

  copy(): Theme {
    const { known } = this;
    return new Theme(this.resources, known ? () => known : this.load);
  }

  setTo(other: Theme): void {
    this.known = other.items;
  }

  applyStyle(style: StyleItems, force: boolean): void {
    this.known = new Map(force ? [...this.items, ...style] : [...style, ...this.items]);
  }

  /** A simple value that is missing becomes an input. */
  resolve(text: string): Resolved {
    const resolved = this.resources.resolver.resolve(text, () => this.items);
    if (resolved.kind !== 'missing') return resolved;
    const { reference } = resolved;
    const typeName = typeOfReference(reference);
    const standIn = STAND_INS.get(typeName);
    if (!standIn) return resolved;
    const defaultValue = standIn.text ?? nameOfReference(reference);
    const input = {
      name: codeFor(reference),
      origin: 'undeclared',
      typeName,
      control: standIn.control,
      defaultValue,
    } as const;
    if (!resolved.isCircular) this.resources.reportMissing(reference, 'an input');
    return { kind: 'literal', text: this.resources.run.state(INPUTS).ask(input), reference };
  }

  resolveId(id: number): Resolved {
    return this.resolve(`@${this.resources.referenceOf(id)}`);
  }

  /** A bare number counts as pixels. */
  pixelsIn(value: Resolved): number | undefined {
    if (value.kind !== 'literal') return undefined;
    const dimension = dimensionLiteral(value.text);
    return dimension ? pixelsOf(dimension, this.resources.device.density) : numberLiteral(value.text);
  }
}

/** Colours and booleans are ints too. */
export function numberIn(value: Resolved): number | undefined {
  if (value.kind !== 'literal') return undefined;
  const truth = readBoolean(value.text);
  return numberLiteral(value.text) ?? readColor(value.text) ?? (truth === undefined ? undefined : -Number(truth) | 0);
}

export function stringIn(value: Resolved): string | undefined {
  if (value.kind === 'file') return value.path;
  return value.kind === 'literal' ? stringLiteral(value.text) : undefined;
}
