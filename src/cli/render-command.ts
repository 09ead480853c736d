import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { noSuchTarget, requestFor, WrongCall, type RenderCommand } from './command';
import { WHAT_A_TARGET_IS } from './help';
import { Reporter } from './reporter';
import { accessing, checkedSource } from './source-paths';
import { WorkerClient } from './worker-client';

/** A short `--timeout` is meant for the user's code, not for filling a large picture. */
const LEAST_TIME_TO_DRAW_MS = 5000;

export async function renderCommand(command: RenderCommand): Promise<number> {
  const { output, format, step } = command;
  const file = checkedSource(command.path);
  const worker = new WorkerClient();
  const { chosen, offeredNames, isBroken } = await worker.targets(file, command.target);
  if (chosen.length === 0 && !isBroken) {
    if (command.target !== undefined) throw noSuchTarget(command.target, offeredNames);
    throw new WrongCall(`There is nothing to render in ${file}. ${WHAT_A_TARGET_IS}`);
  }

  const target = chosen.at(0);
  const request = requestFor(command, target?.name ?? command.target);
  const timeLimitMs = Math.max(command.timeLimitMs, LEAST_TIME_TO_DRAW_MS);
  const { runs, picture } = await worker.run({ file, request, picture: { format, step, timeLimitMs } }, target);
  const reporter = new Reporter(command);
  reporter.add(runs);
  const stepCount = Math.max(...runs.map(({ steps }) => steps));
  if (picture !== undefined && step !== undefined && step > stepCount) {
    throw new WrongCall(`There is no step ${step}: this run has ${stepCount}.`);
  }

  if (picture === undefined) reporter.remark(`${output} was not written, since there is no picture.`);
  else accessing('write', output, () => writePicture(output, picture));
  return reporter.finish();
}

function writePicture(path: string, picture: Uint8Array | string): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, picture);
}
