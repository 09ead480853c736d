import { basename } from 'node:path';
import {
  DebugSession,
  Handles,
  InitializedEvent,
  OutputEvent,
  StoppedEvent,
  TerminatedEvent,
} from '@vscode/debugadapter';
import type { DebugProtocol as Dap } from '@vscode/debugprotocol';
import type { Breakpoint } from '../../ide/debug/breakpoints';
import type { Ending, Motion, Pause } from '../../ide/debug/motion';
import type { VariablePlace } from '../../ide/debug/variables';
import type { InputValues } from '../../trace/input';
import { JobCancelled } from '../worker/client';
import type { Debuggee } from './debuggee';

export interface LaunchArguments extends Dap.LaunchRequestArguments {
  readonly file: string;
  readonly target?: string;
  readonly inputs?: InputValues;
  readonly stopOnEntry?: boolean;
}

/** What the adapter needs from the editor. */
export interface DebugHost {
  launch(launch: LaunchArguments): Promise<Debuggee>;
  /** Finds the run's name for a file, and moves each line to one that has a statement. */
  locate(clientPath: string, lines: readonly number[]): Promise<{ file: string; lines: (number | undefined)[] }>;
  clientPathOf(file: string): string;
  paused(pause: Pause): void;
  ended(): void;
}

type Place = Omit<VariablePlace, 'choice' | 'statement'>;

const THREAD = 1;
const EXCEPTION_FILTER = 'uncaught';

/** Speaks the Debug Adapter Protocol for one run. */
export class DrawLensAdapter extends DebugSession {
  private debuggee?: Debuggee;
  private launch?: LaunchArguments;
  private readonly breakpoints = new Map<string, Breakpoint[]>();
  private readonly places = new Handles<Place>();
  private stopsOnExceptions = true;
  /** The console cannot take lines back, so after a step back they are not printed a second time. */
  private linesPrinted = 0;

  constructor(private readonly host: DebugHost) {
    super();
  }

  say(text: string, category = 'console'): void {
    this.sendEvent(new OutputEvent(`${text}\n`, category));
  }

  protected override initializeRequest(response: Dap.InitializeResponse): void {
    response.body = {
      supportsConfigurationDoneRequest: true,
      supportsConditionalBreakpoints: true,
      supportsStepBack: true,
      supportsEvaluateForHovers: true,
      exceptionBreakpointFilters: [
        { filter: EXCEPTION_FILTER, label: 'Uncaught exceptions and limits', default: true },
      ],
    };
    this.sendResponse(response);
  }

  protected override launchRequest(response: Dap.LaunchResponse, launch: LaunchArguments): void {
    void this.answer(response, async () => {
      this.launch = launch;
      this.debuggee = await this.host.launch(launch);
      this.sendEvent(new InitializedEvent());
    });
  }

  protected override setBreakPointsRequest(
    response: Dap.SetBreakpointsResponse,
    args: Dap.SetBreakpointsArguments,
  ): void {
    void this.answer(response, async () => {
      const { source, breakpoints: wanted = [] } = args;
      const { file, lines } = await this.host.locate(
        source.path ?? '',
        wanted.map(({ line }) => line),
      );
      const placed = lines.flatMap((line, index) => (line ? [{ file, line, condition: wanted[index].condition }] : []));
      this.breakpoints.set(file, placed);
      const message = 'No statement follows this line.';
      response.body = {
        breakpoints: lines.map((line) => (line ? { verified: true, line } : { verified: false, message })),
      };
    });
  }

  protected override setExceptionBreakPointsRequest(
    response: Dap.Response,
    args: Dap.SetExceptionBreakpointsArguments,
  ): void {
    this.stopsOnExceptions = args.filters.includes(EXCEPTION_FILTER);
    this.sendResponse(response);
  }

  protected override configurationDoneRequest(response: Dap.Response): void {
    // A run takes milliseconds, so with nothing to stop it the session would only flash by.
    const stopsOnEntry = this.launch?.stopOnEntry ?? this.allBreakpoints().length === 0;
    this.move(response, stopsOnEntry && !this.launch?.noDebug ? 'stepIn' : 'continue');
  }

  protected override continueRequest(response: Dap.Response): void {
    this.move(response, 'continue');
  }

  protected override nextRequest(response: Dap.Response): void {
    this.move(response, 'stepOver');
  }

  protected override stepInRequest(response: Dap.Response): void {
    this.move(response, 'stepIn');
  }

  protected override stepOutRequest(response: Dap.Response): void {
    this.move(response, 'stepOut');
  }

  protected override stepBackRequest(response: Dap.Response): void {
    this.move(response, 'stepBack');
  }

  protected override reverseContinueRequest(response: Dap.Response): void {
    this.move(response, 'reverseContinue');
  }

  protected override threadsRequest(response: Dap.ThreadsResponse): void {
    response.body = { threads: [{ id: THREAD, name: 'main' }] };
    this.sendResponse(response);
  }

  protected override stackTraceRequest(response: Dap.StackTraceResponse): void {
    const stackFrames = (this.debuggee?.pause?.frames ?? []).map(
      ({ name, location: { file, line, column } }, index) => {
        return {
          id: index + 1,
          name,
          line,
          column,
          source: { name: basename(file), path: this.host.clientPathOf(file) },
        };
      },
    );
    response.body = { stackFrames, totalFrames: stackFrames.length };
    this.sendResponse(response);
  }

  protected override scopesRequest(response: Dap.ScopesResponse, { frameId }: Dap.ScopesArguments): void {
    const variablesReference = this.places.create({ frame: frameId - 1, path: [] });
    response.body = { scopes: [{ name: 'Locals', presentationHint: 'locals', variablesReference, expensive: false }] };
    this.sendResponse(response);
  }

  protected override variablesRequest(response: Dap.VariablesResponse, args: Dap.VariablesArguments): void {
    void this.answer(response, async () => {
      const place: Place | undefined = this.places.get(args.variablesReference);
      const found = place && (await this.debuggee?.lookAt(place));
      const variables = (found?.children ?? []).map(({ name, text, hasChildren }, index) => {
        const variablesReference = hasChildren ? this.places.create({ ...place, path: [...place.path, index] }) : 0;
        return { name, value: text, variablesReference };
      });
      response.body = { variables };
    });
  }

  protected override evaluateRequest(
    response: Dap.EvaluateResponse,
    { expression, frameId = 1 }: Dap.EvaluateArguments,
  ): void {
    void this.answer(response, async () => {
      const place = { frame: frameId - 1, expression, path: [] };
      const found = await this.debuggee?.lookAt(place);
      if (!found?.variable) throw new Error(found?.problem ?? 'The run is not paused.');
      const { text, hasChildren } = found.variable;
      response.body = { result: text, variablesReference: hasChildren ? this.places.create(place) : 0 };
    });
  }

  protected override disconnectRequest(response: Dap.Response): void {
    this.debuggee?.end();
    this.host.ended();
    this.sendResponse(response);
  }

  private allBreakpoints(): Breakpoint[] {
    return this.launch?.noDebug ? [] : [...this.breakpoints.values()].flat();
  }

  private move(response: Dap.Response, motion: Motion): void {
    this.sendResponse(response);
    this.debuggee
      ?.move(motion, this.allBreakpoints(), this.stopsOnExceptions && !this.launch?.noDebug)
      .then(({ pause, ending }) => (pause ? this.stopAt(pause) : this.finish(ending)))
      .catch((error: Error) => {
        if (error instanceof JobCancelled) return;
        this.say(error.message, 'important');
        this.sendEvent(new TerminatedEvent());
      });
  }

  private stopAt(pause: Pause): void {
    this.places.reset();
    this.print(pause.output);
    if (pause.detail) this.say(pause.detail, 'stderr');
    this.host.paused(pause);
    this.sendEvent(new StoppedEvent(pause.reason, THREAD, pause.detail));
  }

  private finish(ending: Ending | undefined): void {
    if (ending) {
      this.print(ending.output);
      for (const { severity, location, message } of ending.diagnostics) {
        const text = `${basename(location.file)}:${location.line}: ${severity}: ${message}`;
        this.say(text, ending.status === 'invalid' && severity === 'error' ? 'important' : 'console');
      }
      this.say(`The run ended with the status "${ending.status}".`);
    } else {
      const what = this.launch?.target ? `no target named ${this.launch.target}` : 'nothing that DrawLens can run';
      this.say(`${basename(this.launch?.file ?? '')} has ${what}.`, 'important');
    }
    this.sendEvent(new TerminatedEvent());
  }

  private print(output: readonly string[]): void {
    if (output.length > this.linesPrinted) this.say(output.slice(this.linesPrinted).join('\n'), 'stdout');
    this.linesPrinted = Math.max(this.linesPrinted, output.length);
  }

  private async answer(response: Dap.Response, fill: () => Promise<void>): Promise<void> {
    try {
      await fill();
    } catch (error) {
      // Not sendErrorResponse, which would take braces in the user's text for placeholders.
      Object.assign(response, { success: false, message: error instanceof Error ? error.message : String(error) });
    }
    this.sendResponse(response);
  }
}
