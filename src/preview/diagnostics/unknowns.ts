import { isArray } from '../../interpreter/arrays';
import type { SkippedCall, TracedCall } from '../../interpreter/environment';
import type { Run, Sink } from '../../interpreter/run';
import { Unknown, type Site, type Value } from '../../interpreter/values';
import type { Skipped } from '../../trace/trace';
import { lineName, locationOf, quoted, siteIn, textAt } from '../locations';
import { isSnapshotable } from '../recording/snapshots';
import { placeOf, type Report } from './report';

const CONSEQUENCES: Record<Sink, string> = {
  branch: 'This depends on an unknown value, so the way that the code took here is a guess',
  graphics: 'This call got an unknown value, so it was skipped or ran on a stand-in',
  output: 'This prints an unknown value',
  assertion: 'This assertion is about an unknown value, so it proves nothing',
};

const MOST_SINKS_OF_ONE_UNKNOWN = 3;
const MOST_SKIPPED = 500;
const DRAWING_CODE = /\bcanvas\b|\b(draw[A-Z]\w*|(move|line|quad|cubic|arc)To|add(Rect|Oval|Circle|Arc|Path))\s*\(/;
const ASSERTION = /^(assert|verify)/;
const SEEN_ON_SCREEN = ['View', 'Drawable', 'Animator', 'Animation', 'ViewPropertyAnimator'];
const CHANGING_CALL = /^(set|add|start|apply|remove)/;
const UNSEEN_ASPECT = /Listener|Callback|Accessib|Focus|Haptic|Sound|Input|Ime|Autofill|Tooltip|Delegate/;
const DATA_CLASSES = ['Collection', 'Map', 'CharSequence'];
const GRAPHICS_PACKAGE = /^androidx?\.(compose\.ui\.)?graphics\.(?!drawable)/;
const CHANGEABLE_KINDS = ['rect', 'region', 'path', 'matrix', 'matrix4', 'points', 'paint', 'bitmap'];

/** Decides which of the things that could not be run matter, and says where each began. */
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
    /** A test is complete only if nothing at all was skipped, since any call may hold an assertion. */
    private readonly isTest: boolean,
  ) {}

  reached(unknown: Unknown, sink: Sink, site: Site): void {
    this.report.worsenTo('partial');
    this.explain(unknown, site, CONSEQUENCES[sink]);
  }

  skip(call: SkippedCall): void {
    const hosts = [call.receiver ?? null, ...call.arguments].map((value) => this.run().hostOf(value));
    for (const host of hosts)
      if (call.cause !== 'unsupported' && CHANGEABLE_KINDS.includes(graphicsKindOf(host)))
        this.doubtful.set(host, call);
    if (this.judgedSites.has(call.site)) return;
    this.judgedSites.add(call.site);
    if (call.cause !== 'follows') this.list(call.unknown);
    if (call.correction) this.reportMisspelling(call, call.correction);
    else if (call.cause === 'unsupported' && this.mayHaveChangedSomething(call)) this.reportUnsupported(call);
    else if (hosts.some((host) => graphicsKindOf(host) === 'canvas') || hasBlockThatDraws(call))
      this.reportDrawing(call);
    else if (call.receiver instanceof Unknown && call.name.startsWith('forEach'))
      this.reached(call.unknown, 'branch', call.site);
    else if (this.isTest ? call.cause !== 'follows' : ASSERTION.test(call.name)) this.reportUnsupported(call);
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

  /** A lacking member of a Context or a service would not show; one of a Path, a list or a View may. */
  private mayHaveChangedSomething({ receiver = null, name, arguments: args }: SkippedCall): boolean {
    const isOnScreen = receiver !== null && SEEN_ON_SCREEN.some((key) => this.run().classOf(receiver).isA(key));
    if (isOnScreen && CHANGING_CALL.test(name) && !UNSEEN_ASPECT.test(name)) return true;
    return [receiver, ...args].some((value) => this.holdsDataOrGraphics(value));
  }

  private holdsDataOrGraphics(value: Value): boolean {
    if (typeof value !== 'object' || value === null || value instanceof Unknown) return false;
    const type = this.run().classOf(value);
    if (isArray(value) || isSnapshotable(this.run().hostOf(value) as object)) return true;
    return DATA_CLASSES.some((key) => type.isA(key)) || GRAPHICS_PACKAGE.test(type.qualifiedName);
  }
}

function graphicsKindOf(host: Value): string {
  return typeof host === 'object' && host !== null && isSnapshotable(host) ? host.snapshot().kind : '';
}

function hasBlockThatDraws({ node, site }: SkippedCall): boolean {
  const blocks = (node?.arguments ?? []).filter(({ value }) => value.kind === 'lambda');
  return blocks.some(({ value }) => DRAWING_CODE.test(textAt(siteIn(site.source, value))));
}
