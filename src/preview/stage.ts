import { Canvas } from '../graphics/canvas/canvas';
import { Interpreter } from '../interpreter/interpreter';
import type { Site, Value } from '../interpreter/values';
import type { JvmException } from '../jvm/exception';
import { LimitExceeded, LIMITS } from '../jvm/limits';
import { library } from '../library';
import { canvasOptions } from '../library/android/canvas/run-links';
import { PROJECT } from '../library/android/framework/project-state';
import { DEVICE, type Device } from '../library/device';
import { INPUTS, Inputs } from '../library/inputs';
import { Project } from '../project/project';
import type { SourceFile } from '../syntax/tree';
import { EMPTY_DRAWING, type Drawing } from '../trace/drawing';
import type { Touch } from '../trace/input';
import type { Size } from '../trace/input-text';
import type { Severity, Surface } from '../trace/trace';
import { composeSubstitute } from './compose';
import { reportException, siteOfError } from './diagnostics/endings';
import { Report } from './diagnostics/report';
import { offerSize, offerTime, readDeviceInputs } from './inputs/device-inputs';
import { UndeclaredNames } from './inputs/undeclared-names';
import type { InspectedRun } from './inspection';
import { siteIn } from './locations';
import type { Divisions } from './mistakes/divisions';
import { Recorder } from './recording/recorder';
import type { RunPlan } from './run-plan';
import type { Stage } from './target-runner';
import { androidEnvironment } from './views';

/** Everything that one run is made of, wired together. */
export class RunStage implements Stage {
  readonly interpreter: Interpreter;
  readonly source: SourceFile;
  readonly project: Project;
  readonly report: Report;
  readonly recorder: Recorder;
  readonly inputs: Inputs;
  readonly device: Device;
  readonly chosenSize: Size | undefined;
  readonly chosenTime: number | undefined;
  readonly touches: readonly Touch[];
  readonly site: Site;
  duration = 0;
  acceptsTouch = false;
  private picture: Canvas | undefined;
  private pictureSize: Size | undefined;

  constructor(plan: RunPlan, divisions: Divisions) {
    const { file, request, source, target, watcher } = plan;
    const { cache, unsaved, stamps } = file;
    const interpreter = (): Interpreter => this.interpreter;
    const picture = (): Canvas | undefined => this.picture;
    const sources = new Set([file.source]);
    this.source = source;
    this.site = siteIn(source, target.kind === 'snippet' ? target.location : target.declaration.nameSpan);
    this.touches = request.touches ?? [];
    this.project = new Project(cache, source, { unsaved, stamps, isLibraryName, postponesSearch: true });
    this.report = new Report(request.silenced);
    this.recorder = new Recorder({
      interpreter,
      report: this.report,
      divisions,
      picture,
      sources,
      isTest: target.kind === 'test',
    });
    this.inputs = new Inputs({ ...plan.defaults, ...plan.variant.values });
    const chosen = readDeviceInputs(this.inputs, (message) => this.note('bad-input', 'error', this.site, message));
    this.device = chosen.device;
    this.chosenSize = chosen.size;
    this.chosenTime = chosen.time;

    const undeclaredNames = new UndeclaredNames(this, file.source);
    this.interpreter = new Interpreter({
      library,
      sources: {
        filesDeclaring: (packageName, name) => {
          const files = this.project.filesDeclaring(packageName, name);
          for (const each of files) sources.add(each);
          return files;
        },
      },
      observer: this.recorder,
      timeLimitMs: request.timeLimitMs,
      inspector: plan.inspector?.(inspected(this)),
      checkpoint: watcher.checkpoint,
      alarm: watcher.alarm,
      memoryInUse: watcher.memoryInUse,
      undeclared: (name, site) => undeclaredNames.valueFor(name, site),
      substitute: composeSubstitute,
      ...androidEnvironment(source.packageName),
    });
    this.interpreter.setState(DEVICE, this.device);
    this.interpreter.setState(INPUTS, this.inputs);
    this.interpreter.setState(PROJECT, this.project);
  }

  get surface(): Surface {
    const { screenWidth, screenHeight, density } = this.device;
    return { ...(this.pictureSize ?? this.chosenSize ?? { width: screenWidth, height: screenHeight }), density };
  }

  drawing(): Drawing {
    return this.picture?.drawing() ?? EMPTY_DRAWING;
  }

  canvas(): Canvas {
    return this.picture ?? this.openCanvas(this.surface);
  }

  openCanvas({ width, height }: Size): Canvas {
    if (width * height > LIMITS.bitmapPixels) {
      throw new LimitExceeded('size-limit', `A canvas of ${width}×${height} is past the limit of 64 million pixels.`);
    }
    this.pictureSize = { width, height };
    offerSize(this.inputs, this.pictureSize);
    this.picture = Canvas.recording(width, height, canvasOptions(this.interpreter));
    this.show('canvas', this.picture);
    return this.picture;
  }

  show(name: string, value: Value): void {
    if (typeof value === 'object' && value !== null) this.recorder.steps.stored(name, value, false);
  }

  note(code: string, severity: Severity, site: Site, message: string): void {
    this.report.add({ code, severity, site, message, uncertain: true });
  }

  lacks(site: Site, message: string): void {
    this.report.worsenTo('partial');
    this.note('skipped-drawing', 'info', site, message);
  }

  unobserved<T>(action: () => T): T {
    return this.recorder.keeping('nothing', action);
  }

  unrecorded<T>(action: () => T): T {
    return this.recorder.keeping('effects', action);
  }

  tolerate(exception: JvmException, site = siteOfError(exception, this.interpreter) ?? this.site): void {
    reportException(exception, site, this.interpreter, this.report);
  }

  offerTime(duration: number, shownTime: number): void {
    this.duration = duration;
    offerTime(this.inputs, duration, shownTime);
  }

  acceptTouch(): void {
    this.acceptsTouch = true;
  }
}

export function isLibraryName(name: string): boolean {
  return library.classesNamed(name).length > 0 || library.topLevelNamed(name).length > 0;
}

function inspected(stage: RunStage): InspectedRun {
  const { steps, output } = stage.recorder;
  return {
    get interpreter() {
      return stage.interpreter;
    },
    get stepCount() {
      return steps.steps.length;
    },
    output: output.lines,
    diagnostics: stage.report.diagnostics,
    snapshot: (value) => steps.snapshots.of(value),
    unobserved: (action) => stage.unobserved(action),
  };
}
