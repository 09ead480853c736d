import type { Value } from '../../interpreter/values';
import { ACTIVITY } from '../../library/android/framework/content/context';
import { AttributeSet } from '../../library/android/framework/resources/attributes';
import { View } from '../../library/android/framework/views/view';
import type { FunctionDeclaration } from '../../syntax/tree';
import { argumentsFor } from '../inputs/arguments';
import type { Stage } from '../target-runner';
import { outlineOf } from '../targets/outline';
import { surviving } from './surviving';

const SETS_UP = /^(init|setup|setUp)/;

/** The View of a file that holds only members, such as a pasted onDraw: its loose functions are the overrides. */
export class LooseView extends View {
  private readonly functions: readonly FunctionDeclaration[];

  constructor(private readonly stage: Stage) {
    const run = stage.interpreter;
    const attributeSet = new AttributeSet(new Map(), true);
    super({
      run,
      javaClass: 'android.view.View',
      context: run.state(ACTIVITY),
      attributeSet,
      styleAttribute: 0,
      styleResource: 0,
    });
    this.functions = outlineOf(stage.source).functions.flatMap(({ declaration, owners }) =>
      owners.length === 0 ? [declaration] : [],
    );
  }

  /** Runs the fields and loose statements, then a pasted constructor, and any `init…` function that nothing calls. */
  setUp(): void {
    const { stage, functions } = this;
    const { interpreter, source } = stage;
    const outline = outlineOf(source);
    surviving(stage, () => interpreter.runFile(source, this));
    const constructors = functions.filter(({ modifiers }) => modifiers.includes('constructor'));
    const fullest = constructors.toSorted((a, b) => b.end - b.start - (a.end - a.start)).slice(0, 1);
    const called = outline.reachedFrom(source.body);
    for (const declaration of [
      ...fullest,
      ...functions.filter((each) => SETS_UP.test(each.name) && !called.has(each)),
    ]) {
      const args = argumentsFor(stage, declaration.parameters, { source });
      surviving(stage, () => interpreter.callFunction(source, declaration, { arguments: args }));
    }
  }

  declares(method: string): boolean {
    return this.functions.some(({ name }) => name === method);
  }

  override call(method: string, ...args: Value[]): Value {
    const declaration = this.functions.find(
      ({ name, parameters }) => name === method && parameters.length === args.length,
    );
    return declaration
      ? this.stage.interpreter.callFunction(this.stage.source, declaration, { arguments: args })
      : super.call(method, ...args);
  }
}
