import { checkElementCount, LimitExceeded, LIMITS } from '../../jvm/limits';

/** What a run prints, line by line. */
export class Output {
  readonly lines: string[] = [];
  /** Whether the last of `lines` has not been ended yet. */
  private isLineOpen = false;
  private length = 0;

  print(text: string): void {
    checkElementCount('Output', (this.length += text.length));
    for (let start = 0; start < text.length;) {
      const newline = text.indexOf('\n', start);
      const end = newline < 0 ? text.length : newline;
      this.append(text.slice(start, text[end - 1] === '\r' && newline >= 0 ? end - 1 : end));
      this.isLineOpen = newline < 0;
      start = end + 1;
    }
  }

  private append(part: string): void {
    if (this.isLineOpen) {
      this.lines[this.lines.length - 1] += part;
    } else if (this.lines.length < LIMITS.outputLines) {
      this.lines.push(part);
    } else {
      const limit = LIMITS.outputLines.toLocaleString('en-US');
      throw new LimitExceeded('output-limit', `The run reached its limit of ${limit} lines of output here.`);
    }
  }
}
