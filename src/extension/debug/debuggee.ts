import type { Breakpoint } from '../../ide/debug/breakpoints';
import type { Motion, Pause } from '../../ide/debug/motion';
import type { VariablePlace } from '../../ide/debug/variables';
import type { RunChoice } from '../../ide/runs';
import type { WorkerClient } from '../worker/client';
import type { JobOutput } from '../worker/protocol';

/** One run under the debugger. It holds to the texts that it started with, as a compiled program would. */
export class Debuggee {
  pause?: Pause;
  private readonly ended = new AbortController();

  constructor(
    private readonly worker: WorkerClient,
    private readonly choice: RunChoice,
    private readonly texts: ReadonlyMap<string, string>,
  ) {}

  async move(
    motion: Motion,
    breakpoints: readonly Breakpoint[],
    stopsOnExceptions: boolean,
  ): Promise<JobOutput<'move'>> {
    const { choice, texts, pause } = this;
    const input = { choice, from: pause, motion, breakpoints, stopsOnExceptions };
    const result = await this.worker.run({ name: 'move', input, texts }, { signal: this.ended.signal });
    this.pause = result.pause;
    return result;
  }

  async lookAt(place: Omit<VariablePlace, 'choice' | 'statement'>): Promise<JobOutput<'lookAt'>> {
    const { choice, texts, pause } = this;
    if (!pause) return undefined;
    const input = { ...place, choice, statement: pause.statement };
    return this.worker.run({ name: 'lookAt', input, texts }, { signal: this.ended.signal });
  }

  end(): void {
    this.ended.abort();
  }
}
