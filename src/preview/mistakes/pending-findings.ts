import type { Value } from '../../interpreter/values';
import type { Finding, Report } from '../diagnostics/report';
import type { Seen } from './check';

/** Findings about a paint's alpha, which a `setAlpha` before the paint is next used would put right. */
export class PendingFindings {
  private readonly byPaint = new Map<Value | undefined, Finding>();

  constructor(private readonly report: Report) {}

  add(paint: Value | undefined, finding: Finding): void {
    if (this.byPaint.get(paint)?.site !== finding.site) this.settle(paint);
    this.byPaint.set(paint, finding);
  }

  see({ step, call }: Seen): void {
    if (this.byPaint.size === 0) return;
    if (setsAlpha(step.member)) this.byPaint.delete(call.receiver);
    for (const argument of call.arguments) this.settle(argument);
  }

  forget(): void {
    this.byPaint.clear();
  }

  finish(): void {
    for (const finding of this.byPaint.values()) this.report.add(finding);
  }

  private settle(paint: Value | undefined): void {
    const finding = this.byPaint.get(paint);
    if (finding) this.report.add(finding);
    this.byPaint.delete(paint);
  }
}

/** The second name of each is Compose's. */
export function setsAlpha(member: string): boolean {
  return member === 'setAlpha' || member === 'alpha';
}

export function setsColor(member: string): boolean {
  return member === 'setColor' || member === 'color';
}
