/** Hovers on any other expression or variable, from a run that watches it. */
import { isArray } from '../../interpreter/arrays';
import { EnumConstant, Instance, numberOf, UNIT, type Value } from '../../interpreter/values';
import type { InspectedRun } from '../../preview/inspection';
import { loadingOnDemand } from '../../render/on-demand';
import type { SourceFile } from '../../syntax/tree';
import type { Snapshot } from '../../trace/snapshot';
import { snapshotText } from '../../trace/snapshot-text';
import { briefOf } from '../brief';
import { shortened } from '../../trace/number-words';
import type { RunChoice, Runs } from '../runs';
import type { Hover } from './content';
import { PassSampler } from './passes';
import { isPictured, sectionFor } from './sections';
import type { HoverSubject } from './subject';

const COLOR_NAME =
  /colou?rs?(\[.*\])?$|tint$|^(Color\.[A-Z]+|colou?r[A-Z_]\w*)$|^Color\.(a?rgb|parseColor|HSVToColor)\(/i;
const LONGEST_TITLE = 80;
const MOST_COORDINATES = 2000;

/** A value as it stood, to be read once the run is over. */
type Sighting = () => Snapshot;

export async function valueHover(
  runs: Runs,
  choice: RunChoice,
  source: SourceFile,
  subject: HoverSubject,
): Promise<Hover | undefined> {
  const { start, end } = subject.watched;
  const code = source.text.slice(start, end);
  let sampler = new PassSampler<Sighting>();
  const trace = await runs.inspect(choice, (run) => {
    sampler = new PassSampler(choice.step);
    return {
      watches: (site) => site.start === start && site.end === end && site.source.path === source.path,
      saw(_site, value) {
        const snapshot = snapshotWorthShowing(run, value, COLOR_NAME.test(code));
        if (snapshot) sampler.add(sightingOf(run, value, snapshot), run.stepCount);
      },
    };
  });
  const timeline = choice.step === undefined ? undefined : trace?.steps.at(choice.step)?.location;
  const chosen = sampler.choose({ file: source.path, evaluatedAt: subject.evaluatedAt }, timeline, passWords);
  if (!chosen) return undefined;
  const { passes } = chosen;
  const item = chosen.item();
  const name = shortened(code, LONGEST_TITLE);
  const isOneWord = item.kind === 'number' || item.kind === 'text';
  const title = isOneWord ? `${name} = ${snapshotText(item)}` : name;
  const sections = isOneWord ? [] : [await loadingOnDemand(() => sectionFor(item))];
  return { span: subject.span, title, sections, passes };
}

/** An object of which only a class and a hash could be told is left to the language's own hover. */
function snapshotWorthShowing(run: InspectedRun, value: Value, isNamedLikeColor: boolean): Snapshot | undefined {
  if (value === UNIT) return undefined;
  if (typeof value === 'number' && isNamedLikeColor && (value < 0 || value > 0xffff))
    return { kind: 'color', argb: value };
  const snapshot = run.snapshot(value);
  if (isPictured(snapshot) || snapshot.kind !== 'text' || typeof value !== 'object' || value === null) return snapshot;
  const host = value instanceof Instance ? value.host : value;
  return host instanceof EnumConstant || isArray(value) || numberOf(value) !== undefined ? snapshot : undefined;
}

/** Whether a float array holds points shows only when it is used as points, which may be later. */
function sightingOf(run: InspectedRun, value: Value, snapshot: Snapshot): Sighting {
  if (!(value instanceof Float32Array) || value.length > MOST_COORDINATES) return () => snapshot;
  const asPoints: Snapshot = { kind: 'points', coordinates: Array.from(value), integral: false };
  return () => (run.snapshot(value).kind === 'points' ? asPoints : snapshot);
}

function passWords(sighting: Sighting): string {
  const snapshot = sighting();
  return snapshot.kind === 'number' ? snapshotText(snapshot) : briefOf(snapshot);
}
