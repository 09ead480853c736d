/**
 * Closures box every float and look up every call. So a loop or a function that has run often is translated once more,
 * into a flat Program on unboxed registers, for the shapes of value that it has met. A program only computes: numbers,
 * fields, arrays, the user's functions and the library's pure ones. At anything else it takes back the pass or the
 * call that it is in, and the closures run that as if there were no program.
 *
 * The Observer can tell in three ways: a remainder that was lost in a pass that is taken back is reported again, the
 * variables that a program declares give objects no names, and an unboxed number has no mark of being in radians.
 */
import type { Frame } from '../frame';
import type { Scope } from '../scope';
import type { Value } from '../values';
import { Op } from './instruction';
import { Program, type HotCode } from './program';

const RUNS_UNTIL_HOT = 200;
const FIRST_PATIENCE = 8;

export class HotSpot {
  private program: Program | undefined = undefined;
  /** How many more times the closures run before the next translation. */
  private wait: number;
  /** How many misses a program gets. Then the closures may have taken new paths, or met other shapes. */
  private patience = FIRST_PATIENCE;
  private misses = 0;
  private hits = 0;

  constructor(
    private readonly code: HotCode | undefined,
    private readonly scope: Scope,
  ) {
    this.wait = scope.machine.environment.runsUntilHot ?? RUNS_UNTIL_HOT;
  }

  /** Runs a body. Undefined where that is left to the closures. */
  finish(frame: Frame): Value | undefined {
    const program = this.programFor(frame);
    if (!program) return undefined;
    if (program.run(frame) !== Op.Finish) return void this.missed();
    this.hits++;
    return program.result;
  }

  /** Runs whole passes of a loop that stands between two, and gives their number. */
  advance(frame: Frame): number {
    const program = this.programFor(frame);
    if (!program) return 0;
    const ending = program.run(frame);
    this.hits += program.passes;
    if (ending === Op.Miss) this.missed();
    return program.passes;
  }

  private programFor(frame: Frame): Program | undefined {
    if (this.program || this.wait-- > 0 || !this.code) return this.program;
    const program = new Program(this.code, this.scope, frame);
    if (program.isUseful) this.program = program;
    else this.startOver(false);
    return this.program;
  }

  private missed(): void {
    if (++this.misses >= this.patience) this.startOver(this.hits > this.misses);
  }

  private startOver(hasPaid: boolean): void {
    this.program = undefined;
    this.patience *= 4;
    this.wait = hasPaid ? 0 : this.patience * 16;
    this.misses = this.hits = 0;
  }
}
