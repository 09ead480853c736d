import type { Canvas } from '../graphics/canvas/canvas';
import type { Interpreter } from '../interpreter/interpreter';
import type { Site, Value } from '../interpreter/values';
import type { JvmException } from '../jvm/exception';
import type { Device } from '../library/device';
import type { Inputs } from '../library/inputs';
import type { Project } from '../project/project';
import type { SourceFile } from '../syntax/tree';
import type { Touch } from '../trace/input';
import type { Size } from '../trace/input-text';
import type { Severity, Surface } from '../trace/trace';
import type { FoundTarget } from './found-target';

/** What a runner works with. The source is loaded, and the device, the inputs and the project are in the run's state. */
export interface Stage {
  readonly interpreter: Interpreter;
  readonly source: SourceFile;
  readonly project: Project;
  /** Where to mark what concerns the target as a whole. */
  readonly site: Site;
  readonly inputs: Inputs;
  readonly device: Device;
  /** In pixels. Absent when the user chose no size, or chose `wrap`. */
  readonly chosenSize: Size | undefined;
  /** The virtual time to show, in milliseconds; absent when the user chose none. The runner moves the clock. */
  readonly chosenTime: number | undefined;
  readonly touches: readonly Touch[];

  /** Makes the canvas whose drawing is the picture, and offers the `size` input. A later call starts a new picture. */
  openCanvas(size: Size): Canvas;
  /** The picture's canvas. If none is open, it opens one of the chosen size, or else the screen's. */
  canvas(): Canvas;
  /** The size of the picture's canvas, or the size that it will have by default. */
  readonly surface: Surface;
  /** Gives an object that the runner made a name in the picture, and keeps it there to the end. */
  show(name: string, value: Value): void;
  note(code: string, severity: Severity, site: Site, message: string): void;
  /** Says what the picture lacks, and makes the run `partial`. */
  lacks(site: Site, message: string): void;
  /** Makes the objects of `action` without steps, as stand-ins are made. */
  unobserved<T>(action: () => T): T;
  /** Runs `action` without keeping its steps, draws or mistakes: for the frames before the one that is shown. */
  unrecorded<T>(action: () => T): T;
  /** Marks the line of an exception that the run goes on after. The status becomes `threw`. */
  tolerate(exception: JvmException, site?: Site): void;
  /** Offers the `time` input. `shownTime` is its default, the time that the runner shows when none is chosen. */
  offerTime(duration: number, shownTime: number): void;
  acceptTouch(): void;
}

/** Runs one kind of target. Whatever it throws ends the run, and becomes its status and a diagnostic. */
export type TargetRunner<T extends FoundTarget> = (stage: Stage, target: T) => void;
