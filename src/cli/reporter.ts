import { WrongCall, type RunOptions } from './command';
import type { ReportedDiagnostic, RunResult } from './protocol';

const DEVICE_NAMES = ['size', 'density', 'time'];

/** Prints runs as they come, or all at once as JSON, and works out the exit status. */
export class Reporter {
  private readonly runs: RunResult[] = [];
  /** Targets of one file share its syntax errors, and variants their warnings. */
  private readonly printed = new Set<string>();

  constructor(private readonly options: RunOptions) {}

  add(runs: readonly RunResult[]): void {
    this.runs.push(...runs);
    if (this.options.json) return;
    for (const { output, diagnostics } of runs) {
      if (output.length > 0) process.stdout.write(`${output.join('\n')}\n`);
      for (const line of diagnostics.map(diagnosticLine)) {
        if (!this.printed.has(line)) process.stderr.write(`${line}\n`);
        this.printed.add(line);
      }
    }
  }

  remark(text: string): void {
    process.stderr.write(`drawlens: ${text}\n`);
  }

  finish(): number {
    const { runs, options } = this;
    if (options.json) process.stdout.write(`${JSON.stringify({ version: 1, runs }, null, 2)}\n`);
    this.checkSettings();
    const hasFailed = ({ status, diagnostics }: RunResult): boolean =>
      (status !== 'complete' && status !== 'partial') ||
      (options.strict && diagnostics.some(({ severity }) => severity !== 'info'));
    return runs.some(hasFailed) ? 1 : 0;
  }

  private checkSettings(): void {
    const offered = new Set(this.runs.flatMap(({ inputs }) => inputs.map(({ name }) => name)));
    const diagnostics = this.runs.flatMap((run) => run.diagnostics);
    for (const name of this.options.setNames) {
      const refusal = diagnostics.find(
        ({ code, message }) => code === 'bad-input' && message.startsWith(`\`${name}\``),
      );
      if (refusal) throw new WrongCall(`--set ${name}=${this.options.inputs[name]} does not fit that input.`);
      if (offered.has(name) || DEVICE_NAMES.includes(name) || offered.size === 0) continue;
      this.remark(
        `--set ${name} had no effect, since no run has such an input. The inputs are: ${[...offered].join(', ')}.`,
      );
    }
  }
}

/** A message may quote the user's strings, whose line breaks and escape codes must not reach the terminal. */
function diagnosticLine({ file, line, column, severity, message, code }: ReportedDiagnostic): string {
  return `${file}:${line}:${column}: ${severity}: ${message.replace(/\s*\p{Cc}+\s*/gu, ' ')} [${code}]`;
}
