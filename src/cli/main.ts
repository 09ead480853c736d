#!/usr/bin/env node
import { version } from '../../package.json';
import { parseCommand, WrongCall, type Command } from './command';
import { HELP } from './help';
import { renderCommand } from './render-command';
import { runCommand } from './run-command';

async function perform(command: Command): Promise<number> {
  if (command.name === 'run') return runCommand(command);
  if (command.name === 'render') return renderCommand(command);
  process.stdout.write(command.name === 'help' ? HELP : `${version}\n`);
  return 0;
}

async function main(): Promise<number> {
  try {
    return await perform(parseCommand(process.argv.slice(2)));
  } catch (error) {
    if (error instanceof WrongCall) {
      process.stderr.write(`drawlens: ${error.message}\n`);
      return 2;
    }
    process.stderr.write(`drawlens: this is a fault of DrawLens itself.\n${(error as Error).stack}\n`);
    return 1;
  }
}

function flushed(stream: NodeJS.WriteStream): Promise<unknown> {
  return new Promise((resolve) => stream.write('', resolve));
}

// A reader such as `head` may close the pipe early, which is no fault.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);

void main().then(async (status) => {
  await Promise.all([flushed(process.stdout), flushed(process.stderr)]);
  process.exit(status);
});
