/** Gives a view the picture or the data that an app would, so that the first picture shows something. */
import { arrayLength, isArray } from '../../interpreter/arrays';
import type { ClassType } from '../../interpreter/class-type';
import type { Type } from '../../interpreter/types';
import type { Instance, Value } from '../../interpreter/values';
import type { FunctionDeclaration, SourceFile, Variable } from '../../syntax/tree';
import { argumentsFor, valueFor } from '../inputs/arguments';
import { sequenceOf } from '../inputs/input-kinds';
import { isPublic } from '../inputs/settables';
import { siteIn, textAt } from '../locations';
import type { Stage } from '../target-runner';
import { userClassesOf } from './concrete-class';
import { SET_UP } from './set-up';
import { surviving } from './surviving';

const SUPPLIES = /^(set|update|submit|bind|init|load|show|attach)/;
const MAIN_CONTENT =
  /^(set|update|submit|bind|init|load|show)?(image|src|source|origin|original|chart)?(bitmap|image|datas?|dataList|dataSet|list|items|values|entries|points|tags)$|ViewPager2?$/i;

const NEEDS_A_SIZE = /width|height|bitmap/i;

/** A method or a property through which content comes in. */
interface Inlet {
  /** The code that says which fields it fills. */
  readonly text: string;
  supply(): unknown;
}

export class SampleContent {
  private isSupplied = false;
  /** An object made up of samples may not be one that the view can use, so it is tried only on a blank one. */
  private acceptsModels = false;

  constructor(
    private readonly stage: Stage,
    private readonly instance: Instance,
  ) {}

  /** Through a member named like `setData` or `bitmap`, if what it fills is still empty. Code that fits it to the view waits for a size. */
  supplyWhatIsLacking(isLaidOut: boolean): void {
    if (this.isSupplied) return;
    const fills = ({ text }: Inlet): boolean => {
      const words = new Set(text.match(/\w+/g));
      const fields = this.stage.interpreter.fieldsOf(this.instance).filter(([name]) => words.has(name));
      const holders = fields.filter(([, value]) => value === null || this.sizeOf(value) !== undefined);
      return (
        holders.length > 0 &&
        holders.some(([, value]) => value === null || this.sizeOf(value) === 0) &&
        !holders.some(([, value]) => this.isPicture(value))
      );
    };
    const inlet = this.inlets((name) => MAIN_CONTENT.test(name)).find(fills);
    if (isLaidOut || !NEEDS_A_SIZE.test(inlet?.text ?? '')) this.supply(inlet);
  }

  /** The last resort of a view that drew nothing: through any member that takes a picture, a list or a pager. */
  supplyAnything(): boolean {
    this.acceptsModels = true;
    return !this.isSupplied && this.supply(this.inlets(() => true).at(0));
  }

  private supply(inlet: Inlet | undefined): boolean {
    if (!inlet) return false;
    this.isSupplied = this.stage.interpreter.state(SET_UP).hasSamples = true;
    surviving(this.stage, () => inlet.supply());
    return true;
  }

  private isPicture(value: Value): boolean {
    return value !== null && ['Bitmap', 'Drawable'].some((key) => this.stage.interpreter.classOf(value).isA(key));
  }

  /** Undefined for what could not be content. */
  private sizeOf(value: NonNullable<Value>): number | undefined {
    const { interpreter } = this.stage;
    if (isArray(value)) return arrayLength(value);
    if (this.isPicture(value)) return 1;
    return interpreter.classOf(value).isA('Collection') ? [...interpreter.elements(value)].length : undefined;
  }

  private inlets(isWanted: (name: string) => boolean): Inlet[] {
    return userClassesOf(this.instance.type).flatMap((owner) =>
      (owner.origin?.declaration.members ?? []).flatMap((member) => {
        if (
          !owner.origin ||
          (member.kind !== 'function' && member.kind !== 'variable') ||
          !isPublic(member) ||
          !isWanted(member.name)
        )
          return [];
        const { source } = owner.origin;
        const supply =
          member.kind === 'function'
            ? this.throughMethod(member, source, owner)
            : this.throughProperty(member, source, owner);
        return supply ? [{ text: textAt(siteIn(source, member)), supply }] : [];
      }),
    );
  }

  private throughMethod(
    method: FunctionDeclaration,
    source: SourceFile,
    owner: ClassType,
  ): Inlet['supply'] | undefined {
    const { stage, instance } = this;
    if (!SUPPLIES.test(method.name) || !method.body) return undefined;
    const within = owner.origin?.declaration;
    const types = method.parameters.flatMap(({ type, defaultValue }) =>
      type && !defaultValue ? [stage.interpreter.resolveType(type, source, within)] : [],
    );
    const carries = (type: Type): boolean =>
      isContent(type) || (this.acceptsModels && MAIN_CONTENT.test(method.name) && isModel(type));
    if (!types.some(carries) || !types.every((type) => carries(type) || isSimple(type))) return undefined;
    return () => {
      const args = argumentsFor(stage, method.parameters, { source, within });
      return stage.interpreter.callFunction(source, method, { owner, receiver: instance, arguments: args });
    };
  }

  private throughProperty(
    { name, nameSpan, mutable, type: node }: Variable,
    source: SourceFile,
    owner: ClassType,
  ): Inlet['supply'] | undefined {
    const { stage, instance } = this;
    const type =
      source.language === 'kotlin' && mutable && node
        ? stage.interpreter.resolveType(node, source, owner.origin?.declaration)
        : undefined;
    if (!type || !isContent(type)) return undefined;
    return () =>
      stage.interpreter.setProperty(
        instance,
        name,
        valueFor(stage, { name, origin: 'property', type, site: siteIn(source, nameSpan) }),
      );
  }
}

function isSimple(type: Type): boolean {
  return (
    type.kind === 'primitive' || (type.kind === 'class' && ['String', 'CharSequence'].includes(type.type.key ?? ''))
  );
}

function isModel(type: Type): boolean {
  if (type.kind !== 'class') return false;
  return (
    type.type.key === 'Calendar' || (type.type.origin !== undefined && !type.type.isAbstract && !type.type.isInterface)
  );
}

function isContent(type: Type): boolean {
  const element = sequenceOf(type)?.element;
  if (!element)
    return type.kind === 'class' && ['Bitmap', 'Drawable', 'ViewPager', 'ViewPager2'].includes(type.type.key ?? '');
  return isSimple(element) || isContent(element) || isModel(element);
}
