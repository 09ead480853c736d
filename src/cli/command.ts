import { parseArgs } from 'node:util';
import type { PreviewRequest } from '../preview/request';
import type { InputValues } from '../trace/input';
import { readNumber, readSize } from '../trace/input-text';

/** The user's mistake, with the message to show. It gives the exit status 2. */
export class WrongCall extends Error {}

export function noSuchTarget(name: string, offeredNames: readonly string[]): WrongCall {
  const shown = offeredNames.slice(0, 20).join(', ') + (offeredNames.length > 20 ? ', …' : '');
  return new WrongCall(
    `There is no target "${name}". ${shown ? `The targets are: ${shown}.` : 'There are none at all.'}`,
  );
}

export interface RunOptions {
  readonly target: string | undefined;
  readonly inputs: InputValues;
  /** The names that `--set` gave. */
  readonly setNames: readonly string[];
  readonly timeLimitMs: number;
  readonly silenced: readonly string[];
  readonly json: boolean;
  readonly strict: boolean;
}

export interface RunCommand extends RunOptions {
  readonly name: 'run';
  readonly paths: readonly string[];
}

export interface RenderCommand extends RunOptions {
  readonly name: 'render';
  readonly path: string;
  readonly output: string;
  readonly format: 'png' | 'svg';
  /** Counted from 1. */
  readonly step: number | undefined;
}

export type Command = RunCommand | RenderCommand | { readonly name: 'help' } | { readonly name: 'version' };

const OPTIONS = {
  json: { type: 'boolean' },
  strict: { type: 'boolean' },
  target: { type: 'string' },
  set: { type: 'string', multiple: true },
  ignore: { type: 'string', multiple: true },
  size: { type: 'string' },
  density: { type: 'string' },
  time: { type: 'string' },
  timeout: { type: 'string' },
  output: { type: 'string', short: 'o' },
  step: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

const DEFAULT_TIME_LIMIT_MS = 10_000;
const SEE_HELP = 'See drawlens --help.';

type Values = ReturnType<typeof parseArgs<{ options: typeof OPTIONS }>>['values'];

export function parseCommand(args: string[]): Command {
  const { values, positionals } = readArguments(args);
  const [name, ...paths] = positionals;
  if (values.help || name === 'help') return { name: 'help' };
  if (values.version) return { name: 'version' };
  if (positionals.length === 0)
    throw new WrongCall(`Give a command: run PATH... or render FILE -o OUT.png. ${SEE_HELP}`);
  if (name === 'render') return renderCommandOf(values, paths);
  if (name !== 'run')
    throw new WrongCall(`There is no command "${name}". The commands are run and render. ${SEE_HELP}`);
  if (paths.length === 0) throw new WrongCall('run needs at least one file or folder.');
  if (values.output !== undefined || values.step !== undefined)
    throw new WrongCall('-o and --step are for render, not run.');
  return { name, paths, ...runOptionsOf(values) };
}

export function requestFor({ inputs, silenced, timeLimitMs }: RunOptions, target: string | undefined): PreviewRequest {
  return { target, inputs, silenced, timeLimitMs };
}

/** Node's strict mode would do these checks, but in words meant for the programmer. */
function readArguments(args: string[]): { values: Values; positionals: string[] } {
  const { values, positionals, tokens } = parseArgs({
    args,
    options: OPTIONS,
    allowPositionals: true,
    strict: false,
    tokens: true,
  });
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    if (!Object.hasOwn(OPTIONS, token.name)) throw new WrongCall(`There is no option ${token.rawName}. ${SEE_HELP}`);
    const takesValue = OPTIONS[token.name as keyof typeof OPTIONS].type === 'string';
    const lacksValue = token.value === undefined || (!token.inlineValue && token.value.startsWith('--'));
    if (takesValue && lacksValue) throw new WrongCall(`${token.rawName} needs a value. ${SEE_HELP}`);
    if (!takesValue && token.value !== undefined) throw new WrongCall(`${token.rawName} takes no value.`);
  }
  return { values: values as Values, positionals };
}

function renderCommandOf(values: Values, paths: readonly string[]): RenderCommand {
  const { output, step } = values;
  if (paths.length !== 1) throw new WrongCall(`render takes one file, and was given ${paths.length}.`);
  if (output === undefined) throw new WrongCall('render needs a file to write: -o OUT.png or -o OUT.svg.');
  const format = /\.(png|svg)$/i.exec(output)?.[1].toLowerCase();
  if (format !== 'png' && format !== 'svg')
    throw new WrongCall(`The output must end in .png or .svg, and ${output} does not.`);
  if (step !== undefined && !/^\d+$/.test(step)) throw new WrongCall(`--step takes a whole number, not "${step}".`);
  return {
    name: 'render',
    path: paths[0],
    output,
    format,
    step: step === undefined ? undefined : Number(step),
    ...runOptionsOf(values),
  };
}

function runOptionsOf(values: Values): RunOptions {
  const { size, density, time, timeout } = values;
  const densityValue = numberOption('--density', density, 0.1, 20, 'a number from 0.1 to 20');
  numberOption('--time', time, 0, Number.MAX_SAFE_INTEGER, 'a number of milliseconds');
  if (size !== undefined && size !== 'wrap' && !readSize(size, densityValue ?? 3)) {
    throw new WrongCall(`--size takes a size such as 600x400 or 200x120dp, not "${size}".`);
  }
  const settings = (values.set ?? []).map(settingOf);
  const deviceSettings = Object.entries({ size, density, time }).filter(
    (entry): entry is [string, string] => entry[1] !== undefined,
  );
  return {
    target: values.target,
    inputs: Object.fromEntries([...settings, ...deviceSettings]),
    setNames: settings.map(([name]) => name),
    timeLimitMs:
      numberOption('--timeout', timeout, 1, 2 ** 30, 'a number of milliseconds above 0') ?? DEFAULT_TIME_LIMIT_MS,
    silenced: (values.ignore ?? []).flatMap((codes) => codes.split(',')),
    json: values.json ?? false,
    strict: values.strict ?? false,
  };
}

function numberOption(
  option: string,
  text: string | undefined,
  min: number,
  max: number,
  expected: string,
): number | undefined {
  if (text === undefined) return undefined;
  const value = readNumber(text, NaN) ?? NaN;
  if (min <= value && value <= max) return value;
  throw new WrongCall(`${option} takes ${expected}, not "${text}".`);
}

function settingOf(text: string): [name: string, value: string] {
  const equals = text.indexOf('=');
  if (equals <= 0) throw new WrongCall(`--set takes NAME=VALUE, not "${text}".`);
  return [text.slice(0, equals), text.slice(equals + 1)];
}
