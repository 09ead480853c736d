import type { Site } from '../../interpreter/values';
import type { Diagnostic, Fix, Severity, Status } from '../../trace/trace';
import { locationOf } from '../locations';
import { isSilencedByComment } from './silencing';

/** A diagnostic before it has its line and column. */
export interface Finding {
  readonly code: string;
  readonly severity: Severity;
  readonly site: Site;
  readonly message: string;
  /** Set it where the finding rests on a guess, or only tells of one. */
  readonly uncertain?: boolean;
  readonly related?: readonly { readonly site: Site; readonly message: string }[];
  readonly fix?: Fix;
}

const MILDEST_FIRST: readonly Status[] = ['complete', 'partial', 'threw', 'stopped', 'invalid'];
const MOST_OF_ONE_CODE = 100;

/** A run's status and diagnostics. Each code is reported once at a place, however often the run comes by. */
export class Report {
  readonly diagnostics: Diagnostic[] = [];
  status: Status = 'complete';
  private readonly places = new Map<string, Set<string>>();

  constructor(private readonly silenced: readonly string[] = []) {}

  worsenTo(status: Status): void {
    if (MILDEST_FIRST.indexOf(status) > MILDEST_FIRST.indexOf(this.status)) this.status = status;
  }

  /** Whether a finding would be kept, for those that are costly to work out. Errors cannot be silenced. */
  wants(code: string, site: Site, severity: Severity = 'warning'): boolean {
    const places = this.places.get(code);
    if (places && (places.has(placeOf(site)) || places.size >= MOST_OF_ONE_CODE)) return false;
    return severity === 'error' || !(this.silenced.includes(code) || isSilencedByComment(code, site));
  }

  add({ code, severity, site, message, uncertain = false, related, fix }: Finding): void {
    if (!this.wants(code, site, severity)) return;
    this.places.set(code, (this.places.get(code) ?? new Set<string>()).add(placeOf(site)));
    this.diagnostics.push({
      code,
      severity,
      location: locationOf(site),
      message,
      certain: !uncertain,
      related: related?.map((each) => ({ location: locationOf(each.site), message: each.message })),
      fix,
    });
  }

  /** Those of `firstFile` first, and each file's from top to bottom. */
  inOrder(firstFile: string): Diagnostic[] {
    const fileRank = ({ location }: Diagnostic): string => (location.file === firstFile ? '' : location.file);
    return this.diagnostics.toSorted((a, b) =>
      fileRank(a) === fileRank(b) ? a.location.start - b.location.start : fileRank(a) < fileRank(b) ? -1 : 1,
    );
  }
}

export function placeOf({ source, start, end }: Site): string {
  return `${start} ${end} ${source.path}`;
}
