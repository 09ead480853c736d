/** Whether a call that did not run could have affected the picture. */
import { isArray } from '../../interpreter/arrays';
import type { SkippedCall } from '../../interpreter/environment';
import type { Run } from '../../interpreter/run';
import { Unknown, type Value } from '../../interpreter/values';
import { siteIn, textAt } from '../locations';
import { isSnapshotable } from '../recording/snapshots';

/** `graphics` and `branch` are where an unknown value had its effect; the others concern the call itself. */
export type Harm = 'unsupported' | 'drawing' | 'graphics' | 'branch';

const DRAWING_CODE = /\bcanvas\b|\b(draw[A-Z]\w*|(move|line|quad|cubic|arc)To|add(Rect|Oval|Circle|Arc|Path))\s*\(/;
const ASSERTION = /^(assert|verify)/;
const SEEN_ON_SCREEN = ['View', 'Drawable', 'Animator', 'Animation', 'ViewPropertyAnimator'];
const CHANGING_CALL = /^(set|add|start|apply|remove)/;
const UNSEEN_ASPECT = /Listener|Callback|Accessib|Focus|Haptic|Sound|Input|Ime|Autofill|Tooltip|Delegate/;
const STARTING_CALL = /^(start|animateTo|setEndValue|execute|submit|schedule)/;
const MOVER = /animat|Spring|Thread|Executor|AsyncTask/i;
const DATA_CLASSES = ['Collection', 'Map', 'CharSequence'];
const GRAPHICS_PACKAGE = /^androidx?\.(compose\.ui\.)?graphics\.(?!drawable)/;
const CHANGEABLE_KINDS = ['rect', 'region', 'path', 'matrix', 'matrix4', 'points', 'paint', 'bitmap'];

/** In a test, any call may hold an assertion, so none is harmless. */
export function harmOf(call: SkippedCall, run: Run, isTest: boolean): Harm | undefined {
  const { cause, name, receiver } = call;
  const hosts = hostsOf(call, run);
  if (cause === 'unsupported' && hosts.some((host) => holdsDataOrGraphics(host, run))) return 'unsupported';
  if (cause !== 'missing' && changesWhatIsOnScreen(call, run)) return cause === 'follows' ? 'graphics' : 'unsupported';
  if (startsMotion(call)) return 'graphics';
  if (hosts.some((host) => graphicsKindOf(host) === 'canvas') || hasBlockThatDraws(call)) return 'drawing';
  if (receiver instanceof Unknown && name.startsWith('forEach')) return 'branch';
  return (isTest ? cause !== 'follows' : ASSERTION.test(name)) ? 'unsupported' : undefined;
}

/** The graphics objects that the call might have changed. */
export function changeableObjectsOf(call: SkippedCall, run: Run): Value[] {
  return hostsOf(call, run).filter((host) => CHANGEABLE_KINDS.includes(graphicsKindOf(host)));
}

function hostsOf({ receiver = null, arguments: args }: SkippedCall, run: Run): Value[] {
  return [receiver, ...args].map((value) => run.hostOf(value));
}

function changesWhatIsOnScreen({ receiver = null, name }: SkippedCall, run: Run): boolean {
  if (receiver === null || !CHANGING_CALL.test(name) || UNSEEN_ASPECT.test(name)) return false;
  return SEEN_ON_SCREEN.some((key) => run.classOf(receiver).isA(key));
}

/** Such as a spring animation or an executor's task, which would have changed the picture with time. */
function startsMotion({ receiver, name }: SkippedCall): boolean {
  return receiver instanceof Unknown && STARTING_CALL.test(name) && MOVER.test(receiver.reason);
}

function holdsDataOrGraphics(host: Value, run: Run): boolean {
  if (typeof host !== 'object' || host === null || host instanceof Unknown) return false;
  if (isArray(host) || isSnapshotable(host)) return true;
  const type = run.classOf(host);
  return DATA_CLASSES.some((key) => type.isA(key)) || GRAPHICS_PACKAGE.test(type.qualifiedName);
}

function graphicsKindOf(host: Value): string {
  return typeof host === 'object' && host !== null && isSnapshotable(host) ? host.snapshot().kind : '';
}

function hasBlockThatDraws({ node, site }: SkippedCall): boolean {
  const blocks = (node?.arguments ?? []).filter(({ value }) => value.kind === 'lambda');
  return blocks.some(({ value }) => DRAWING_CODE.test(textAt(siteIn(site.source, value))));
}
