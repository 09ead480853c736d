import { noSuchTarget, requestFor, type RunCommand } from './command';
import { WHAT_A_TARGET_IS } from './help';
import { Reporter } from './reporter';
import { sourcesAt } from './source-paths';
import { WorkerClient } from './worker-client';

export async function runCommand(command: RunCommand): Promise<number> {
  const files = [...new Set(command.paths.flatMap(sourcesAt))];
  const worker = new WorkerClient();
  const reporter = new Reporter(command);
  const offered: string[] = [];
  let hasRun = false;

  for (const file of files) {
    const { chosen, offeredNames, isBroken } = await worker.targets(file, command.target);
    offered.push(...offeredNames);
    const mayHideTarget = isBroken && (command.target === undefined || files.length === 1);
    for (const target of chosen.length === 0 && mayHideTarget ? [undefined] : chosen) {
      const request = requestFor(command, target?.name ?? command.target);
      reporter.add((await worker.run({ file, request }, target)).runs);
      hasRun = true;
    }
  }

  if (!hasRun && command.target !== undefined) throw noSuchTarget(command.target, offered);
  if (!hasRun) reporter.remark(`There is nothing to run in ${command.paths.join(', ')}. ${WHAT_A_TARGET_IS}`);
  return reporter.finish();
}
