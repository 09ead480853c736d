import { expect } from 'vitest';
import { deviceBounds } from '../../src/render/bounds';
import type { ShapeCommand } from '../../src/trace/drawing';
import type { Touch } from '../../src/trace/input';
import type { Trace } from '../../src/trace/trace';
import { diagnosticsOf, runKotlin, type RunOptions } from '../support/run';

/** Runs the body of a composable at density 1 on a screen of 360×640. `rest` holds other declarations. */
export function compose(body: string, options: RunOptions & { rest?: string } = {}): Promise<Trace> {
  const text = `@Composable fun Subject() {\n${body}\n}\n${options.rest ?? ''}`;
  return runKotlin(text, { target: 'Subject', ...options, inputs: { density: '1', ...options.inputs } });
}

export async function complete(...args: Parameters<typeof compose>): Promise<Trace> {
  const trace = await compose(...args);
  expect(trace.status, diagnosticsOf(trace).join('\n')).toBe('complete');
  return trace;
}

/** Runs the body of a DrawScope of 200×100. */
export function draw(body: string, options?: RunOptions): Promise<Trace> {
  return complete(`Canvas(Modifier.size(200.dp, 100.dp)) {\n${body}\n}`, options);
}

export function shapesOf(trace: Trace): ShapeCommand[] {
  return trace.drawing.commands.filter((command) => command.kind === 'draw');
}

/** Where each shape lands on the picture. */
export function boundsOf(trace: Trace): number[][] {
  return shapesOf(trace).map((command) => deviceBounds(command)!.map((edge) => Math.round(edge) + 0));
}

export function drag(from: [number, number], to: [number, number], start = 100): Touch[] {
  const at = (action: Touch['action'], share: number, time: number) => {
    return { action, x: from[0] + share * (to[0] - from[0]), y: from[1] + share * (to[1] - from[1]), time };
  };
  return [at('down', 0, start), at('move', 0.5, start + 20), at('move', 1, start + 40), at('up', 1, start + 60)];
}

export function tap(x: number, y: number, time = 100, length = 50): Touch[] {
  return [
    { action: 'down', x, y, time },
    { action: 'up', x, y, time: time + length },
  ];
}
