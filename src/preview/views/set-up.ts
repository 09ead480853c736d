/** The calls, such as `init(…)` or `setCount(…)`, that an object needs before it can draw. */
import type { ClassType } from '../../interpreter/class-type';
import type { StateKey } from '../../interpreter/run';
import { Instance } from '../../interpreter/values';
import type { FunctionDeclaration, SourceFile, Variable } from '../../syntax/tree';
import type { FunctionTarget } from '../found-target';
import { argumentsFor, valueFor } from '../inputs/arguments';
import { badInputMessage } from '../inputs/device-inputs';
import { siteIn, textAt } from '../locations';
import type { Stage } from '../target-runner';
import { methodsOf } from '../targets/class-roles';
import { takesCanvas } from '../targets/outline';
import { userClassesOf } from './concrete-class';
import { typeOf } from './properties';
import { surviving } from './surviving';

export const SET_UP_INPUT = 'setUp';
/** Stands among the calls for leaving out the sample content and progress. */
export const NO_SAMPLES = 'noSamples';
/** Stands among the calls for a stroke of a finger, which the user's own touches replace. */
export const SAMPLE_STROKE = 'sampleStroke';
/** Stands among the calls for the constructor that takes the most. */
export const FULL_CONSTRUCTOR = 'fullConstructor';
/** Stands among the calls for starting the app's Application. */
export const APPLICATION_FIRST = 'application';
/** Stands among the calls, before the name of a View, for showing the target inside that View. */
export const INSIDE = 'inside:';
const WORDS = [NO_SAMPLES, SAMPLE_STROKE, FULL_CONSTRUCTOR, APPLICATION_FIRST];
const NONE = 'none';
const NEEDS_A_SIZE = /get(Measured)?(Width|Height)\(|\b(measuredWidth|measuredHeight|width|height)\b/;

/** `calls` are made unless the user chose others. The runner leaves here the object that they are made on. */
export const SET_UP: StateKey<{ readonly calls: readonly string[]; subject?: Instance; hasSamples?: boolean }> = {
  create: () => ({ calls: [] }),
};

/** A method, or a Kotlin property to assign. */
export interface SetUpCall {
  /** The member's name, with `#2` and so on after that of an overload, and `field.` before that of a held object's. */
  readonly label: string;
  readonly receiver: Instance;
  readonly member: FunctionDeclaration | Variable;
  readonly owner: ClassType;
  readonly source: SourceFile;
  readonly text: string;
}

/** The object's own members, then those of the objects that it holds, such as its options. */
export function possibleCallsOn({ interpreter }: Stage, subject: Instance): SetUpCall[] {
  const held = interpreter
    .fieldsOf(subject)
    .flatMap(([name, value]) =>
      value instanceof Instance && value !== subject && !value.type.isA('View') ? callsOn(value, `${name}.`) : [],
    );
  return [...callsOn(subject, ''), ...held];
}

function callsOn(receiver: Instance, prefix: string): SetUpCall[] {
  const counts = new Map<string, number>();
  return userClassesOf(receiver.type).flatMap((owner) => {
    if (!owner.origin) return [];
    const { source, declaration } = owner.origin;
    return declaration.members.flatMap((member) => {
      if (member.kind !== 'function' && member.kind !== 'variable') return [];
      const isUsable =
        member.kind === 'function'
          ? member.body && !takesCanvas(member)
          : source.language === 'kotlin' && member.mutable;
      if (!isUsable || member.receiver || member.modifiers.includes('static')) return [];
      const count = (counts.get(member.name) ?? 0) + 1;
      counts.set(member.name, count);
      const label = prefix + (count === 1 ? member.name : `${member.name}#${count}`);
      return [{ label, receiver, member, owner, source, text: textAt(siteIn(source, member)) }];
    });
  });
}

/** Whether it is a method of a class that draws, whose other methods need the same set-up as its drawing. */
export function belongsToDrawer({ declaration, owners }: FunctionTarget): boolean {
  const owner = owners.at(-1);
  return takesCanvas(declaration) || (owner !== undefined && methodsOf(owner).some(takesCanvas));
}

/** The calls and the words among them, as the user chose them or else as they were found. */
export function setUpLabels({ inputs, interpreter }: Stage): readonly string[] {
  const chosen = inputs.chosenValue(SET_UP_INPUT);
  return chosen?.split(/[\s,]+/).filter((label) => label !== '' && label !== NONE) ?? interpreter.state(SET_UP).calls;
}

export class SetUp {
  private readonly pending: SetUpCall[];
  readonly allowsSamples: boolean;
  readonly wantsStroke: boolean;

  constructor(
    private readonly stage: Stage,
    private readonly instance: Instance,
  ) {
    const state = stage.interpreter.state(SET_UP);
    state.subject = instance;
    const isWanted = state.calls.length > 0 || stage.inputs.chosenValue(SET_UP_INPUT) !== undefined;
    if (isWanted) this.offerInput(state.calls);
    const labels = setUpLabels(stage);
    this.allowsSamples = !labels.includes(NO_SAMPLES);
    this.wantsStroke = labels.includes(SAMPLE_STROKE);
    this.pending = this.callsOf(labels.filter((label) => !WORDS.includes(label) && !label.startsWith(INSIDE)));
  }

  /** Makes the calls in order. Before the layout, it stops at the first whose code reads a size. */
  perform(isLaidOut: boolean): void {
    while (this.pending.length > 0 && (isLaidOut || !NEEDS_A_SIZE.test(this.pending[0].text))) {
      const [call] = this.pending.splice(0, 1);
      surviving(this.stage, () => this.make(call));
    }
  }

  private offerInput(usual: readonly string[]): void {
    const { stage } = this;
    const text = stage.inputs.ask({
      name: SET_UP_INPUT,
      origin: 'property',
      typeName: 'String',
      control: { kind: 'text' },
      defaultValue: usual.join(',') || NONE,
    });
    if (stage.inputs.chosenValue(SET_UP_INPUT) === undefined) {
      const remedy = text.startsWith(INSIDE)
        ? `cannot draw alone, so the preview shows it inside \`${text.slice(INSIDE.length)}\`, which uses it`
        : `throws or draws nothing, so the preview sets it up with \`${text}\``;
      const message = `As it stands, this ${remedy}. Set the input \`${SET_UP_INPUT}\` to \`${NONE}\` to see it without.`;
      stage.note('set-up', 'info', stage.site, message);
    }
  }

  private callsOf(labels: readonly string[]): SetUpCall[] {
    const { stage, instance } = this;
    return labels.flatMap((label) => {
      const call = possibleCallsOn(stage, instance).find((each) => each.label === label);
      const expected = `${NONE}, or names of methods of ${instance.type.simpleName} with commas between them`;
      if (!call) stage.note('bad-input', 'error', stage.site, badInputMessage(SET_UP_INPUT, label, expected));
      return call ?? [];
    });
  }

  private make({ receiver, member, owner, source }: SetUpCall): void {
    const { stage } = this;
    const within = owner.origin?.declaration;
    if (member.kind === 'function') {
      const args = argumentsFor(stage, member.parameters, { source, within, parent: { name: member.name } });
      stage.interpreter.callFunction(source, member, { owner, receiver, arguments: args });
    } else {
      const type = member.type
        ? stage.interpreter.resolveType(member.type, source, within)
        : typeOf(stage, stage.interpreter.getProperty(receiver, member.name) ?? null);
      if (!type) return;
      const site = siteIn(source, member.nameSpan);
      const value = valueFor(stage, { name: `${SET_UP_INPUT}.${member.name}`, origin: 'parameter', type, site });
      stage.interpreter.setProperty(receiver, member.name, value);
    }
  }
}
