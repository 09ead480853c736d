/** Interaction sources. A press comes from the picture; focus, hover and the rest are states that the user can set. */
import { type Declaration, libraryClass, typeAlias } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import { FOUNDATION } from '../packages';
import { COMPOSER } from '../runtime/composer';
import { inputState, MutableState, State } from '../runtime/state';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    MutableInteractionSource: InteractionSource;
  }
}

export class InteractionSource {
  readonly isPressed: MutableState;

  constructor(run: Run) {
    this.isPressed = new MutableState(false, run);
  }
}

function chosenState(_source: InteractionSource, run: Run): State {
  return run.state(COMPOSER).remember([], () => inputState(false, run));
}

export const interactionDeclarations: readonly Declaration[] = [
  libraryClass(
    `${FOUNDATION}.interaction`,
    'MutableInteractionSource',
    { host: InteractionSource, standIn: (run) => new InteractionSource(run) },
    {
      'new()': (run) => new InteractionSource(run),
      'State collectIsPressedAsState()': (source, run) => {
        const chosen = chosenState(source, run);
        return new State(() => source.isPressed.get() || chosen.get());
      },
      'State collectIsFocusedAsState()': chosenState,
      'State collectIsHoveredAsState()': chosenState,
      'State collectIsDraggedAsState()': chosenState,
    },
  ),
  typeAlias(`${FOUNDATION}.interaction`, 'InteractionSource', 'MutableInteractionSource'),
];
