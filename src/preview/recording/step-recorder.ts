import type { TracedCall } from '../../interpreter/environment';
import type { Interpreter } from '../../interpreter/interpreter';
import { Callable, EnumConstant, ObjectArray, UNIT, type Site, type Value } from '../../interpreter/values';
import { LimitExceeded, LIMITS } from '../../jvm/limits';
import { GrowableList } from '../../library/java/collections/list';
import { ArrayView } from '../../library/java/collections/list-views';
import type { Snapshot } from '../../trace/snapshot';
import type { Operand, Step, TrackedObject } from '../../trace/trace';
import { shapeOf, type CallShape } from './call-shape';
import { keptIfRepeated } from './repeated-operands';
import { Scopes } from './scopes';
import { isSnapshotable, Snapshots } from './snapshots';
import { TrackedObjects, type Holder } from './tracked-objects';

type Container = ObjectArray | GrowableList | ArrayView;
type Writable<T> = { -readonly [Key in keyof T]: T[Key] };

/** A call that has begun. It becomes a step when it returns, or sooner if a block of the user's makes steps inside it. */
interface OpenCall {
  readonly call: TracedCall;
  readonly shape: CallShape;
  readonly receiver: Writable<Operand> | undefined;
  readonly operands: Writable<Operand>[];
  /** The value of each of `operands`. */
  readonly values: readonly Value[];
  readonly group: Step['group'];
}

export interface StepListener {
  /** How many commands the picture has. */
  commandCount(): number;
  stepped(step: Step, call: TracedCall, result: Value | undefined): void;
}

const MOST_ELEMENTS_NAMED = 200;

/** Turns traced calls into steps. */
export class StepRecorder {
  readonly steps: Step[] = [];
  readonly snapshots = new Snapshots(() => this.interpreter());
  readonly objects = new TrackedObjects((host) => this.classNameOf(host));
  draws = 0;
  private readonly shapes = new Map<Site, CallShape[]>();

  private readonly scopes = new Scopes();
  /** For each variable name, the array or collection that it last held. */
  private readonly containers = new Map<string, { readonly value: Container; readonly holder: Holder }>();
  private open: OpenCall | undefined;

  constructor(
    private readonly interpreter: () => Interpreter,
    private readonly listener: StepListener,
  ) {}

  record(call: TracedCall, proceed: () => Value): Value {
    this.finishOpenCall(undefined);
    if (this.steps.length >= LIMITS.steps) {
      throw new LimitExceeded(
        'step-limit',
        `The run reached its limit of ${LIMITS.steps.toLocaleString('en-US')} steps here.`,
      );
    }
    const open = (this.open = this.begin(call));
    try {
      const result = proceed();
      if (this.open === open) this.finishOpenCall(result);
      return result;
    } finally {
      this.open = undefined;
    }
  }

  stored(name: string, value: object, isLocal: boolean, owner?: object): void {
    const interpreter = this.interpreter();
    const host = interpreter.hostOf(value) as object;
    const isFollowed = isSnapshotable(host) || host instanceof Float32Array || this.objects.isUsed(host);
    const container =
      host instanceof ObjectArray || host instanceof GrowableList || host instanceof ArrayView ? host : undefined;
    if (!isFollowed && !container) return;
    this.finishOpenCall(undefined);
    const holder = { name, scope: isLocal ? this.scopes.current(interpreter.activation) : undefined, owner };
    if (container) this.containers.set(name, { value: container, holder });
    else this.objects.store(host, holder, this.steps.length - 1);
  }

  finish(): TrackedObject[] {
    this.scopes.close();
    for (const { value, holder } of this.containers.values()) this.nameElements(value, holder);
    return this.objects.list(this.steps.length - 1);
  }

  private begin(call: TracedCall): OpenCall {
    const shape = this.shapeFor(call);
    const given = call.arguments;
    const values = (
      given.includes(undefined) ? given.filter((value) => value !== undefined) : given
    ) as readonly Value[];
    const operands = new Array<Writable<Operand>>(values.length);
    for (let index = 0, count = 0; index < given.length; index++) {
      const value = given[index];
      if (value === undefined) continue;
      const { name, isColor, holdsPoints } = shape.member.parameters[index];
      if (holdsPoints && value instanceof Float32Array) this.snapshots.treatAsPoints(value);
      const before = this.snapshots.of(value, isColor);
      operands[count++] = { name, object: undefined, before, after: undefined, literal: shape.literals[index] };
    }
    const receiver = call.receiver === undefined ? undefined : this.operand('this', call.receiver, false);
    const group = this.scopes.current(this.interpreter().activation)?.group;
    return { call, shape, receiver, operands, values, group };
  }

  /** One call in the source may stand for several members: `withSave { }` is a save and a restore. */
  private shapeFor(call: TracedCall): CallShape {
    const known = this.shapes.get(call.site) ?? [];
    for (const shape of known) if (shape.signature === call.signature) return shape;
    const shape = shapeOf(call);
    this.shapes.set(call.site, known.concat(shape));
    return shape;
  }

  private finishOpenCall(returned: Value | undefined): void {
    if (!this.open) return;
    const { call, shape, receiver, operands, values, group } = this.open;
    const { member } = shape;
    this.open = undefined;
    if (receiver) this.settle(receiver, call.receiver as Value);
    for (let index = 0; index < operands.length; index++) {
      this.settle(operands[index], values[index]);
      operands[index] = keptIfRepeated(shape.latest?.arguments[index], operands[index]);
    }
    let result: Writable<Operand> | undefined;
    if (member.hasResult && returned !== undefined && returned !== UNIT) {
      const host = this.interpreter().hostOf(returned);
      this.settle((result = this.operand('result', host, member.resultIsColor)), host);
    }
    const step: Step = {
      location: shape.location,
      className: shape.className || this.extendedClassName(call),
      member: shape.signature.name,
      form: member.form,
      receiver: receiver && keptIfRepeated(shape.latest?.receiver, receiver),
      arguments: operands,
      result,
      isDraw: member.isDraw,
      commandCount: this.listener.commandCount(),
      group,
    };
    shape.latest = step;
    this.scopes.stepped(this.steps.push(step) - 1);
    if (member.isDraw) this.draws++;
    this.listener.stepped(step, call, returned);
  }

  private operand(name: string, value: Value, isColor: boolean): Writable<Operand> {
    return { name, object: undefined, before: this.snapshots.of(value, isColor), after: undefined, literal: undefined };
  }

  private settle(operand: Writable<Operand>, value: Value): void {
    if (!hasIdentity(operand.before, value)) return;
    const isPlainArray = operand.before.kind === 'text' && (ArrayBuffer.isView(value) || value instanceof ObjectArray);
    if (!isPlainArray) operand.object = this.objects.use(value, this.steps.length);
    else if (!(value instanceof Float32Array)) return;
    const after = this.snapshots.of(value);
    if (after !== operand.before) operand.after = after;
  }

  private classNameOf(host: object): string {
    return host instanceof Float32Array ? 'float[]' : this.interpreter().classOf(host).simpleName;
  }

  private extendedClassName({ receiver }: TracedCall): string {
    return typeof receiver === 'object' && receiver !== null ? this.classNameOf(receiver) : '';
  }

  /** Objects that only an array or a list holds are named after their place in it, and live as long as it does. */
  private nameElements(container: Container, holder: Holder): void {
    const length = container instanceof ObjectArray ? container.items.length : container.size;
    for (let index = 0; index < Math.min(length, MOST_ELEMENTS_NAMED); index++) {
      const element = container instanceof ObjectArray ? container.items[index] : container.get(index);
      if (typeof element !== 'object' || element === null || !this.objects.isUsed(element)) continue;
      this.objects.store(element, { ...holder, name: `${holder.name}[${index}]` }, this.steps.length - 1);
    }
  }
}

/** Numbers, colours, enum constants and lambdas are values: there is nothing to follow from one step to the next. */
function hasIdentity({ kind }: Snapshot, value: Value): value is object {
  if (kind === 'number' || kind === 'color' || kind === 'unknown') return false;
  if (typeof value !== 'object' || value === null) return false;
  return kind !== 'text' || !(value instanceof EnumConstant || value instanceof Callable);
}
