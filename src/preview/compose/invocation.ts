/** The arguments of a Compose target: the scope where it takes one, and otherwise inputs. */
import { HostFunction, UNIT, type Value } from '../../interpreter/values';
import { ComposeCanvas } from '../../library/compose/graphics/canvas';
import type { DrawScope } from '../../library/compose/graphics/draw-scope';
import { CacheDrawScope } from '../../library/compose/layout/draw-modifiers';
import { Modifier } from '../../library/compose/layout/modifier';
import { attach } from '../../library/compose/layout/modifier-nodes';
import { filling } from '../../library/compose/layout/size-modifiers';
import { MutableState } from '../../library/compose/runtime/state';
import { Density } from '../../library/compose/values/units';
import type { Parameter, TypeNode } from '../../syntax/tree';
import type { ComposeTarget } from '../found-target';
import { argumentsFor, valueFor } from '../inputs/arguments';
import { siteIn } from '../locations';
import { receiverFor } from '../runners/receiver';
import type { Stage } from '../target-runner';
import { isDrawScope } from '../targets/compose-roles';
import { simpleNameOf } from '../targets/outline';
import { providedValue } from './preview-annotation';

type Supply = (scope?: DrawScope) => Value | undefined;

/** Inputs and stand-ins are made once, so that they are the same objects in every frame. */
export class Invocation {
  private fillingModifier: Modifier | undefined;
  private readonly receiver: Value | undefined;
  private readonly extension: Supply | undefined;
  private readonly parameters: readonly Supply[];

  constructor(
    private readonly stage: Stage,
    private readonly target: ComposeTarget,
  ) {
    const { declaration, owners } = target;
    const extended = declaration.receiver;
    stage.interpreter.runFile(stage.source);
    this.receiver = receiverFor(stage, declaration, owners);
    if (this.receiver && stage.interpreter.classOf(this.receiver).isA('Modifier.Node'))
      attach(this.receiver, stage.interpreter);
    this.extension = extended && (this.fromScope(extended) ?? always(this.input('this', extended)));
    this.parameters = declaration.parameters.map(
      (parameter) =>
        (parameter.defaultValue ? undefined : this.fromScope(parameter.type)) ?? always(this.argumentFor(parameter)),
    );
  }

  call(scope?: DrawScope): Value {
    const { interpreter, source } = this.stage;
    const within = this.target.owners.at(-1);
    return interpreter.callFunction(source, this.target.declaration, {
      owner: within && interpreter.classFor(source, within),
      receiver: this.receiver,
      extension: this.extension?.(scope),
      arguments: this.parameters.map(
        (supply, index) => (index === this.modifierIndex && this.fillingModifier) || supply(scope),
      ),
    });
  }

  giveSize(): boolean {
    this.fillingModifier = filling(undefined, [0, 1], 1);
    return this.modifierIndex >= 0;
  }

  private get modifierIndex(): number {
    return this.target.declaration.parameters.findIndex(({ type }) => simpleNameOf(type) === 'Modifier');
  }

  private fromScope(node: TypeNode | undefined): Supply | undefined {
    const name = simpleNameOf(node);
    if (name === 'CacheDrawScope') return (scope) => scope && new CacheDrawScope(scope.size);
    if (isDrawScope(node)) return (scope) => scope;
    if (name === 'Modifier') return always(Modifier.EMPTY);
    if (name === 'Density') return always(new Density());
    if (name === 'Size' && this.target.declaration.name === 'createOutline') return (scope) => scope?.size;
    if (name !== 'Canvas' || !node) return undefined;
    const type = this.stage.interpreter.resolveType(node, this.stage.source);
    const isNative = type.kind === 'class' && type.type.key === 'Canvas';
    return (scope) => scope && (isNative ? scope.canvas : ComposeCanvas.of(scope.canvas));
  }

  /** `progress: () -> Float` is how Compose passes a value that changes often, so it is an input like any other. */
  private argumentFor(parameter: Parameter): Value | undefined {
    const { stage } = this;
    const { type, name, defaultValue } = parameter;
    if (type?.kind === 'function' && !defaultValue && !type.nullable) {
      const result = simpleNameOf(type.result) === 'Unit' ? UNIT : this.input(name, type.result);
      return new HostFunction(() => result);
    }
    const held =
      type?.kind === 'named' && /^(Mutable)?State$/.test(type.name) && !defaultValue
        ? type.typeArguments.at(0)
        : undefined;
    if (held) return new MutableState(this.input(name, held), stage.interpreter);
    const place = { source: stage.source, within: this.target.owners.at(-1) };
    return providedValue(stage, parameter) ?? argumentsFor(stage, [parameter], place)[0];
  }

  private input(name: string, node: TypeNode): Value {
    const { stage } = this;
    const type = stage.interpreter.resolveType(node, stage.source, this.target.owners.at(-1));
    return valueFor(stage, { name, origin: 'parameter', type, site: siteIn(stage.source, node) });
  }
}

function always(value: Value | undefined): Supply {
  return () => value;
}
