/** Moves a composition through time and touches, and draws the frame that is to be shown. */
import { Canvas } from '../../graphics/canvas/canvas';
import { type Site, Unknown, type Value } from '../../interpreter/values';
import { canvasOptions } from '../../library/android/canvas/run-links';
import { LOOPER, type Looper } from '../../library/android/framework/time/looper';
import { LATEST_DEFAULT_MILLIS } from '../../library/clock';
import { inputsHitBy, type PointerInput } from '../../library/compose/input/pointer-input';
import { COMPOSER } from '../../library/compose/runtime/composer';
import { type ComposeHost, HOST } from '../../library/compose/runtime/host';
import { SCHEDULER, type Scheduler } from '../../library/compose/runtime/scheduler';
import { CHANGES } from '../../library/compose/runtime/timeline';
import type { Touch } from '../../trace/input';
import type { Stage } from '../target-runner';
import { OPEN_ENDED_MILLIS, SHARE_OF_CYCLE } from '../time-slider';
import { surviving } from '../views/surviving';
import { FramePacer } from './frame-pacer';
import { callMemberExtension } from './member-extensions';
import { type Content, Scene } from './scene';
import { StateInputs } from './state-inputs';

/** When a coroutine that never ends is shown. */
const ENDLESS_LOOP_MILLIS = 1350;
const MISSED_WRITE = 'a coroutine that began earlier does not see this change';

export class Playback implements ComposeHost {
  readonly touches: readonly Touch[];
  private readonly scene: Scene;
  private readonly looper: Looper;
  private readonly scheduler: Scheduler;
  private readonly states: StateInputs;
  private readonly pacer: FramePacer;
  private hasDrawn = false;

  constructor(
    private readonly stage: Stage,
    private readonly content: Content,
  ) {
    const { interpreter, chosenTime } = stage;
    this.touches = stage.touches.filter(({ time }) => time <= (chosenTime ?? Infinity));
    this.scene = new Scene(stage, content);
    this.states = new StateInputs(stage);
    this.looper = interpreter.state(LOOPER);
    this.scheduler = interpreter.state(SCHEDULER);
    this.pacer = new FramePacer(this.looper, interpreter.state(CHANGES), () => this.scene.frame());
    const lastTouch = this.touches.at(-1);
    this.scheduler.isHorizonOpen = chosenTime === undefined && !this.isMidGesture;
    this.scheduler.horizon = chosenTime ?? (lastTouch?.time ?? 0) + (this.isMidGesture ? 0 : ENDLESS_LOOP_MILLIS);
    interpreter.setState(HOST, this);
  }

  play(): void {
    const { stage, scene, looper } = this;
    scene.frameWithoutLaunches();
    if (scene.lacksSize && this.content.giveSize?.()) scene.frameWithoutLaunches();
    stage.unrecorded(() => {
      // A coroutine runs far ahead, so it must find what the first frame's drawing leaves for it.
      if (stage.interpreter.state(COMPOSER).hasLaunches) this.drawAside();
      scene.launch();
      this.advanceTo(looper.now);
      this.replayTouches();
      if (stage.chosenTime !== undefined) this.advanceTo(stage.chosenTime);
      else while (this.usualTime() > looper.now) this.advanceTo(this.usualTime());
    });
    // The steps and hovers are to show the values of this frame.
    if (stage.interpreter.state(COMPOSER).readsState && (looper.now > 0 || this.pacer.hasRunFrames)) scene.frame();
    scene.draw(stage.openCanvas(scene.size));
    for (const site of this.scheduler.missedWrites())
      stage.interpreter.reached(new Unknown(MISSED_WRITE, site), 'graphics');
    const length = this.length();
    if (length > 0 || stage.chosenTime) stage.offerTime(Math.ceil(Math.max(length, looper.now)), this.usualTime());
    if (scene.takesTouch) stage.acceptTouch();
  }

  guard(action: () => unknown): void {
    surviving(this.stage, action);
  }

  recompose(): void {
    this.pacer.request();
  }

  initialState(site: Site, value: Value): Value {
    return this.states.initialValue(site, value);
  }

  callOnExtension(owner: Value, name: string, extension: Value, args: readonly Value[] = []): Value | undefined {
    return callMemberExtension(this.stage.interpreter, owner, name, extension, args);
  }

  private get isMidGesture(): boolean {
    const action = this.touches.at(-1)?.action;
    return action === 'move' || action === 'down';
  }

  private advanceTo(time: number): void {
    if (time > 0 && !this.hasDrawn) this.drawAside();
    this.looper.advanceTo(time, {
      guard: (action) => this.guard(action),
      betweenFrames: () => undefined,
      wantsFrames: false,
    });
  }

  /** Drawing code often keeps its size, or adds the latest touch to a path. */
  private drawAside(): void {
    if (this.content.composesOnce) return;
    this.hasDrawn = true;
    const { width, height } = this.scene.size;
    this.scene.draw(Canvas.recording(width, height, canvasOptions(this.stage.interpreter)));
  }

  private replayTouches(): void {
    let inputs: PointerInput[] = [];
    for (const touch of this.touches) {
      this.advanceTo(touch.time);
      if (touch.action === 'down') inputs = inputsHitBy(touch, this.scene.root);
      this.pacer.endStreak();
      for (const input of inputs) input.deliver(touch);
      this.advanceTo(touch.time);
      if (inputs.length > 0 && touch !== this.touches.at(-1)) this.drawAside();
    }
  }

  /** Where the animations end, or some way into those that never do. */
  private usualTime(): number {
    const { lastAnimationEnd, longestCycle, lastTaskDue = 0 } = this.looper;
    const { isWaitingAtHorizon, horizon = 0 } = this.scheduler;
    const touched = this.touches.at(-1)?.time ?? 0;
    if (isWaitingAtHorizon || this.isMidGesture) return horizon;
    const inCycle = longestCycle ? longestCycle.start + longestCycle.length * SHARE_OF_CYCLE : 0;
    const latest = Math.max(
      lastAnimationEnd,
      inCycle,
      Math.min(lastTaskDue, horizon),
      this.stage.chosenTime === undefined ? this.looper.now : 0,
    );
    return Math.max(touched, Math.ceil(Math.min(latest, touched + LATEST_DEFAULT_MILLIS)));
  }

  /** How much time the slider should cover. Two cycles take in one that runs back as well. */
  private length(): number {
    const { lastAnimationEnd, longestCycle } = this.looper;
    const cycles = longestCycle ? longestCycle.start + 2 * longestCycle.length : 0;
    return Math.max(lastAnimationEnd, cycles, this.scheduler.hasWaited ? OPEN_ENDED_MILLIS : 0);
  }
}
