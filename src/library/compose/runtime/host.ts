import type { StateKey } from '../../../interpreter/run';
import type { Site, Value } from '../../../interpreter/values';
import type { Touch } from '../../../trace/input';

/** What Compose needs from the preview that shows it. */
export interface ComposeHost {
  /** Those up to the time that is shown. */
  readonly touches: readonly Touch[];
  /** An exception in `action` marks its line, and costs no more than the rest of the action. */
  guard(action: () => unknown): void;
  /** Composes and lays out again, since state has changed. */
  recompose(): void;
  /** Offers the state that is made at `site` as an input, and gives its first value. */
  initialState(site: Site, value: Value): Value;
  /** Calls a method that is also an extension, such as `ContentDrawScope.draw()`; undefined if there is none. */
  callOnExtension(owner: Value, name: string, extension: Value, args?: readonly Value[]): Value | undefined;
}

/** For Compose's values in a target of another kind, where nothing is composed. */
const ABSENT: ComposeHost = {
  touches: [],
  guard: (action) => void action(),
  recompose: () => undefined,
  initialState: (_site, value) => value,
  callOnExtension: () => undefined,
};

export const HOST: StateKey<ComposeHost> = { create: () => ABSENT };
