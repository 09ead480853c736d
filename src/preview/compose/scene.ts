import type { Canvas } from '../../graphics/canvas/canvas';
import { Constraints } from '../../library/compose/layout/constraints';
import { type Measurable, Place, Placeable } from '../../library/compose/layout/placeable';
import { boxPolicy } from '../../library/compose/layout/policies';
import { COMPOSER } from '../../library/compose/runtime/composer';
import { COLLECTORS } from '../../library/compose/runtime/flows';
import type { Size } from '../../trace/input-text';
import type { Stage } from '../target-runner';
import { surviving } from '../views/surviving';

/** A picture grows to show what a scroll hides, but no further than this. */
const TALLEST_PICTURE = 8000;

export interface Content {
  compose(): unknown;
  /** Hands the target a modifier that fills the screen, if it takes one, and tells whether it does. */
  giveSize?(): boolean;
  /** Loose statements can run only once, so their layouts are kept for every frame. */
  readonly composesOnce?: boolean;
  /** What a `@Preview` annotation asks for, in pixels. */
  readonly size?: Partial<Size>;
  readonly background?: number;
}

/** The target's composition, alone in a window the size of the screen. */
export class Scene {
  root = new Place(new Placeable(0, 0));
  private layouts: Measurable[] | undefined;

  constructor(
    private readonly stage: Stage,
    private readonly content: Content,
  ) {}

  get size(): Size {
    const { width, height } = this.root.placeable;
    return { width: Math.max(1, width), height: Math.max(1, height) };
  }

  get lacksSize(): boolean {
    return this.root.all().some(({ placeable }) => placeable.behaviour.lacksSize);
  }

  get takesTouch(): boolean {
    return this.root.all().some(({ placeable }) => placeable.behaviour.pointer);
  }

  frame(): void {
    this.frameWithoutLaunches();
    this.launch();
  }

  /** Starts the coroutines of the effects that are new. */
  launch(): void {
    this.stage.unrecorded(() => this.stage.interpreter.state(COMPOSER).runLaunches());
  }

  /** Composes, lays out, and runs the other effects. */
  frameWithoutLaunches(): void {
    const { stage, content } = this;
    const { composesOnce = false } = content;
    const composer = stage.interpreter.state(COMPOSER);
    composer.runFrame((compose) => {
      const layouts = (this.layouts = (composesOnce && this.layouts) || compose(() => content.compose()));
      surviving(stage, () => (this.root = new Place(this.layOut(layouts))));
      for (const look of stage.interpreter.state(COLLECTORS)) surviving(stage, look);
    }, composesOnce);
    for (const place of this.root.all()) {
      const { onPlaced } = place.placeable.behaviour;
      if (onPlaced) surviving(stage, () => onPlaced(place));
    }
    stage.unrecorded(() => composer.runEffects());
  }

  draw(canvas: Canvas): void {
    if (this.content.background !== undefined) canvas.drawColor(this.content.background);
    this.root.placeable.draw(canvas, this.stage.interpreter);
  }

  private layOut(layouts: readonly Measurable[]): Placeable {
    const { chosenSize, device } = this.stage;
    const fixed = chosenSize ?? this.content.size ?? {};
    const [width, height] = [fixed.width ?? device.screenWidth, fixed.height ?? device.screenHeight];
    let root = this.measure(layouts, width, height);
    const hidden = new Place(root)
      .all()
      .reduce((most, { placeable }) => Math.max(most, placeable.behaviour.hiddenHeight ?? 0), 0);
    if (hidden > 0 && fixed.height === undefined && height < TALLEST_PICTURE)
      root = this.measure(layouts, width, Math.min(height + hidden, TALLEST_PICTURE));
    const placement = { placeable: root, x: 0, y: 0 };
    return new Placeable(fixed.width ?? root.width, fixed.height ?? root.height, [placement]);
  }

  /** A side that comes out as nothing, as it does where the caller is meant to give a size, gets all the room there is. */
  private measure(layouts: readonly Measurable[], width: number, height: number): Placeable {
    const policy = boxPolicy(this.stage.interpreter, undefined, true);
    const root = policy(layouts, new Constraints(0, width, 0, height));
    if (root.width > 0 && root.height > 0) return root;
    return policy(layouts, new Constraints(root.width > 0 ? 0 : width, width, root.height > 0 ? 0 : height, height));
  }
}
