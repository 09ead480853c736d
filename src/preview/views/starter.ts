import type { Instance } from '../../interpreter/values';
import { badInputMessage } from '../inputs/device-inputs';
import { isPublic } from '../inputs/settables';
import type { Stage } from '../target-runner';
import { methodsOf } from '../targets/class-roles';
import { userClassesOf } from './concrete-class';
import { surviving } from './surviving';

const STARTS = /^(start|play|begin|animate)([A-Z]|$)/;
export const START_INPUT = 'start';
const NONE = 'none';

/** Offers the methods such as `startAnimation()` that an app would call to set a view going. */
export class Starter {
  private readonly methods: readonly string[];
  private usual = NONE;

  constructor(
    private readonly stage: Stage,
    private readonly instance: Instance,
  ) {
    const methods = userClassesOf(instance.type).flatMap(({ origin }) => (origin ? methodsOf(origin.declaration) : []));
    const starters = methods.filter(
      (method) => STARTS.test(method.name) && isPublic(method) && method.parameters.every((each) => each.defaultValue),
    );
    this.methods =
      instance.type.isA('Animatable') && instance.type.isA('Drawable')
        ? []
        : [...new Set(starters.map(({ name }) => name))];
  }

  startChosen(): void {
    const { stage, methods } = this;
    const chosen = stage.inputs.chosenValue(START_INPUT);
    if (chosen === undefined || chosen === NONE || methods.length === 0) return;
    if (methods.includes(chosen)) this.start(chosen);
    else
      stage.note(
        'bad-input',
        'error',
        stage.site,
        badInputMessage(START_INPUT, chosen, `one of ${[NONE, ...methods].join(', ')}`),
      );
  }

  /** For a view that drew nothing. Says whether there was anything to start. */
  startByDefault(): boolean {
    if (this.methods.length === 0 || this.stage.inputs.chosenValue(START_INPUT) !== undefined) return false;
    this.start((this.usual = this.methods[0]));
    return true;
  }

  offer(): void {
    if (this.methods.length === 0) return;
    const control = { kind: 'choice', options: [NONE, ...this.methods] } as const;
    this.stage.inputs.ask({
      name: START_INPUT,
      origin: 'property',
      typeName: 'String',
      control,
      defaultValue: this.usual,
    });
  }

  private start(method: string): void {
    surviving(this.stage, () => this.stage.interpreter.invoke(this.instance, method));
  }
}
