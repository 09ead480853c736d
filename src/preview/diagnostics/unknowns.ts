import type { SkippedCall, TracedCall } from '../../interpreter/environment';
import type { Run, Sink } from '../../interpreter/run';
import type { Site, Unknown, Value } from '../../interpreter/values';
import type { Skipped } from '../../trace/trace';
import { lineName, locationOf, quoted } from '../locations';
import { placeOf, type Report } from './report';
import { changeableObjectsOf, harmOf } from './skipped-calls';

const CONSEQUENCES: Record<Sink, string> = {
  branch: 'This depends on an unknown value, so the way that the code took here is a guess',
  graphics: 'This call got an unknown value, so it was skipped or ran on a stand-in',
  output: 'This prints an unknown value',
  assertion: 'This assertion is about an unknown value, so it proves nothing',
};

const MOST_SINKS_OF_ONE_UNKNOWN = 3;
const MOST_SKIPPED = 500;

/** Reports the things that could not be run, if they matter, and says where each began. */
export class Unknowns {
  readonly skipped: Skipped[] = [];
  private readonly judgedSites = new Set<Site>();
  private readonly listedPlaces = new Set<string>();
  private readonly sinksByOrigin = new Map<string, Set<string>>();
  /** Graphics objects that were handed to code that did not run, and so may not be what they would be on a device. */
  private readonly doubtful = new Map<Value | undefined, SkippedCall>();

  constructor(
    private readonly report: Report,
    private readonly run: () => Run,
    private readonly isTest: boolean,
  ) {}

  reached(unknown: Unknown, sink: Sink, site: Site): void {
    this.report.worsenTo('partial');
    this.explain(unknown, site, CONSEQUENCES[sink]);
  }

  skip(call: SkippedCall): void {
    if (call.cause !== 'unsupported' && !call.substitute)
      for (const host of changeableObjectsOf(call, this.run())) this.doubtful.set(host, call);
    if (this.judgedSites.has(call.site)) return;
    this.judgedSites.add(call.site);
    if (call.cause !== 'follows') this.list(call.unknown);
    if (call.substitute?.harmless) return;
    if (call.correction) return this.reportMisspelling(call, call.correction);
    const harm = call.substitute ? 'unsupported' : harmOf(call, this.run(), this.isTest);
    if (harm === 'unsupported') this.reportUnsupported(call);
    else if (harm === 'drawing') this.reportDrawing(call);
    else if (harm) this.reached(call.unknown, harm, call.site);
  }

  /** Call it for every step. */
  checkUse(call: TracedCall): void {
    if (this.doubtful.size === 0) return;
    for (const value of [call.receiver, ...call.arguments]) {
      const skipped = this.doubtful.get(value);
      if (!skipped) continue;
      this.doubtful.delete(value);
      this.report.worsenTo('partial');
      this.explain(skipped.unknown, call.site, `${quoted(skipped.site)} may have changed an object that this uses`);
    }
  }

  private explain(unknown: Unknown, site: Site, consequence: string): void {
    const origin = placeOf(unknown.site);
    const sinks = this.sinksByOrigin.get(origin) ?? new Set();
    if (sinks.size >= MOST_SINKS_OF_ONE_UNKNOWN || sinks.has(placeOf(site))) return;
    this.sinksByOrigin.set(origin, sinks.add(placeOf(site)));
    const common = { code: 'unknown-value', severity: 'info', uncertain: true } as const;
    const related = [{ site: unknown.site, message: `${unknown.reason}.` }];
    const originLine = lineName(unknown.site, site);
    if (originLine === lineName(site, site)) {
      this.report.add({ ...common, site, related, message: `${consequence}: ${unknown.reason}.` });
      return;
    }
    this.report.add({ ...common, site, related, message: `${consequence}: ${unknown.reason} (${originLine}).` });
    if (!this.report.wants('unsupported-call', unknown.site) || !this.report.wants('misspelled-name', unknown.site))
      return;
    const message = `${unknown.reason}, and that matters on ${lineName(site, unknown.site)}.`;
    this.report.add({ ...common, site: unknown.site, message, related: [{ site, message: `${consequence}.` }] });
  }

  private list({ site, reason }: Unknown): void {
    if (this.skipped.length >= MOST_SKIPPED || this.listedPlaces.has(placeOf(site))) return;
    this.listedPlaces.add(placeOf(site));
    this.skipped.push({ location: locationOf(site), reason });
  }

  private reportMisspelling(call: SkippedCall, { name, site }: NonNullable<SkippedCall['correction']>): void {
    this.report.worsenTo('partial');
    this.report.add({
      code: 'misspelled-name',
      severity: 'warning',
      site,
      message: `There is no \`${call.name}\` here, so this was skipped. Did you mean \`${name}\`?`,
      fix: { title: `Change to ${name}`, edits: [{ location: locationOf(site), text: name }] },
    });
  }

  private reportUnsupported({ unknown, site }: SkippedCall): void {
    this.report.worsenTo('partial');
    const message = `${unknown.reason}, so this was skipped.`;
    this.report.add({ code: 'unsupported-call', severity: 'info', uncertain: true, site, message });
  }

  private reportDrawing({ unknown, site }: SkippedCall): void {
    this.report.worsenTo('partial');
    const place = lineName(unknown.site, site);
    const origin = place === lineName(site, site) ? '' : ` (${place})`;
    this.report.add({
      code: 'skipped-drawing',
      severity: 'info',
      uncertain: true,
      site,
      message: `This call could draw, and was skipped: ${unknown.reason}${origin}.`,
      related: [{ site: unknown.site, message: `${unknown.reason}.` }],
    });
  }
}
