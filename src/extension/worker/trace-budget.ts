import type { Diagnostic, Trace } from '../../trace/trace';

/** The largest bitmap fits. Encoding a trace takes up to three times its size again, and the panel gets a copy. */
const TRACE_BUDGET_BYTES = 300 * 2 ** 20;

/** What a plain step takes in memory. */
const MEMORY_PER_STEP = 1000;
/** Roughly, once encoded. */
const BYTES_PER_OBJECT = 12;
const BYTES_PER_PART = 4;

const STEPS_OF_A_STOPPED_RUN = 10_000;

/** A stopped run is mostly a loop that is half typed. All its steps would keep the editor busy for ten seconds. */
export function abridged(trace: Trace): Trace {
  const stepsLeftOut = trace.steps.length - STEPS_OF_A_STOPPED_RUN;
  if (trace.status !== 'stopped' || stepsLeftOut <= 0) return trace;
  return { ...firstSteps(trace, STEPS_OF_A_STOPPED_RUN), stepsLeftOut };
}

/** Weighing takes as long as encoding, so it is left to runs whose memory their number of steps does not explain. */
export function isWorthWeighing(traces: readonly Trace[], memoryInUse: number): boolean {
  const stepCount = traces.reduce((sum, { steps }) => sum + steps.length, 0);
  return memoryInUse - stepCount * MEMORY_PER_STEP > TRACE_BUDGET_BYTES;
}

/** Ends the variants' traces, taken in order, at the step with which they would pass the budget. */
export function withinBudget(traces: readonly Trace[], budgetBytes = TRACE_BUDGET_BYTES): Trace[] {
  const scale = new Scale();
  const kept: Trace[] = [];
  for (const trace of traces) {
    let commandCount = 0;
    const firstOver = trace.steps.findIndex((step) => {
      const commands = trace.drawing.commands.slice(commandCount, step.commandCount);
      commandCount = step.commandCount;
      return scale.add([step, commands]) > budgetBytes;
    });
    if (firstOver >= 0) return [...kept, endedBefore(trace, firstOver, budgetBytes)];
    kept.push(trace);
  }
  return kept;
}

/** Weighs plain data, each shared part once. */
class Scale {
  private readonly seen = new Set<object>();
  private bytes = 0;

  /** Gives the total so far. */
  add(waiting: object[]): number {
    for (let object = waiting.pop(); object; object = waiting.pop()) {
      if (this.seen.has(object)) continue;
      this.seen.add(object);
      const parts: readonly unknown[] = ArrayBuffer.isView(object)
        ? []
        : Array.isArray(object)
          ? object
          : Object.values(object);
      this.bytes += ArrayBuffer.isView(object) ? object.byteLength : BYTES_PER_OBJECT + BYTES_PER_PART * parts.length;
      for (const part of parts) if (typeof part === 'object' && part !== null) waiting.push(part);
    }
    return this.bytes;
  }
}

function endedBefore(trace: Trace, count: number, budgetBytes: number): Trace {
  const diagnostic: Diagnostic = {
    code: 'size-limit',
    severity: 'error',
    certain: true,
    location: trace.steps[count].location,
    message: `The run's bitmaps and shapes pass the panel's limit of ${budgetBytes / 2 ** 20} MB here, so it shows no later step.`,
  };
  return {
    ...firstSteps(trace, count),
    status: 'stopped',
    stepsLeftOut: undefined,
    diagnostics: [...trace.diagnostics, diagnostic],
  };
}

function firstSteps(trace: Trace, count: number): Trace {
  const steps = trace.steps.slice(0, count);
  const commands = trace.drawing.commands.slice(0, steps.at(-1)?.commandCount ?? 0);
  return {
    ...trace,
    steps,
    objects: trace.objects
      .slice(0, trace.objects.findLastIndex(({ firstStep }) => firstStep < count) + 1)
      .map((object) => ({ ...object, lastStep: Math.min(object.lastStep, count - 1) })),
    drawing: { ...trace.drawing, commands },
  };
}
