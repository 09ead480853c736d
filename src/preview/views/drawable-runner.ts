import type { Canvas } from '../../graphics/canvas/canvas';
import type { ClassType } from '../../interpreter/class-type';
import { Instance } from '../../interpreter/values';
import { Drawable, MAX_LEVEL } from '../../library/android/framework/drawables/drawable';
import { AttributeSet } from '../../library/android/framework/resources/attributes';
import { View } from '../../library/android/framework/views/view';
import { stateIds } from '../../library/android/framework/views/view-appearance-members';
import { plainView } from '../../library/android/framework/views/view-class';
import { readNumber, type Size } from '../../trace/input-text';
import type { Stage } from '../target-runner';
import { askForChoice } from './choice';
import { Coaxer } from './coaxer';
import { mentions } from './concrete-class';
import { construct } from './construction';
import { Player, type Scene } from './player';
import { applyProperties } from './properties';
import { surviving, tentatively } from './surviving';

const USUAL_LEVEL = 6000;
const SPINNER_DP = 96;

const STATES = new Map([
  ['enabled', ['enabled']],
  ['disabled', []],
  ...['pressed', 'focused', 'selected', 'checked', 'activated'].map((name): [string, string[]] => [
    name,
    ['enabled', name],
  ]),
]);

export function showDrawable(stage: Stage, type: ClassType): void {
  const { interpreter } = stage;
  const instance = construct(stage, type, new AttributeSet(new Map(), true));
  const drawable = interpreter.hostOf(instance);
  if (!(instance instanceof Instance) || !(drawable instanceof Drawable)) {
    return stage.lacks(stage.site, `\`${type.simpleName}\` extends no View or Drawable that is available.`);
  }
  drawable.callback = plainView(View, 'android.view.View', interpreter);
  const level = mentions(type, /\b(getLevel|onLevelChange|level)\b/) ? askForLevel(stage) : undefined;
  if (mentions(type, /\b(getState|onStateChange|isStateful)\b/)) {
    surviving(stage, () =>
      drawable.call('setState', stateIds(askForChoice(stage, 'state', STATES) ?? [], interpreter)),
    );
  }
  applyProperties(stage, instance);
  new Player(
    stage,
    new DrawableScene(stage, drawable, type.isA('Animatable'), level),
    new Coaxer(stage, instance),
  ).play();
}

function askForLevel({ inputs }: Stage): number {
  const control = { kind: 'slider', min: 0, max: MAX_LEVEL, step: 1 } as const;
  const text = inputs.ask({
    name: 'level',
    origin: 'property',
    typeName: 'int',
    control,
    defaultValue: String(USUAL_LEVEL),
  });
  return Math.trunc(readNumber(text, 1) ?? USUAL_LEVEL);
}

/** A drawable at its own size, or else at the screen's. An Animatable is taken for a spinner: square, and started. */
class DrawableScene implements Scene {
  size: Size;
  private isStarted = false;

  constructor(
    private readonly stage: Stage,
    private readonly drawable: Drawable,
    private readonly isAnimatable: boolean,
    private readonly level: number | undefined,
  ) {
    this.size = stage.surface;
  }

  layOut(): void {
    const { stage, drawable, level } = this;
    const [width, height] = tentatively(stage, () => drawable.size()) ?? [-1, -1];
    const side = Math.round(SPINNER_DP * stage.device.density);
    const usualSize = this.isAnimatable ? { width: side, height: side } : stage.surface;
    this.size = stage.chosenSize ?? (width > 0 && height > 0 ? { width, height } : usualSize);
    surviving(stage, () => drawable.call('setBounds', 0, 0, this.size.width, this.size.height));
    if (!this.isStarted && level !== undefined) surviving(stage, () => drawable.setLevel(level));
    if (!this.isStarted && this.isAnimatable) surviving(stage, () => drawable.call('start'));
    this.isStarted = true;
  }

  draw(canvas: Canvas): void {
    this.drawable.paintOn(canvas);
  }
}
