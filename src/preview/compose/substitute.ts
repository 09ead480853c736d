/** Decides what becomes of a modifier or a composable that the library lacks, and whether the drawing can tell. */
import type { SkippedCall, Substitute } from '../../interpreter/environment';
import type { Run } from '../../interpreter/run';
import { UNIT, Unknown, type Value } from '../../interpreter/values';
import { Modifier } from '../../library/compose/layout/modifier';
import { DRAWING } from '../../library/compose/layout/placeable';
import { COMPOSER } from '../../library/compose/runtime/composer';
import { HOST } from '../../library/compose/runtime/host';
import type { Call } from '../../syntax/tree';
import { siteIn, textAt } from '../locations';
import { lastPart } from '../targets/outline';
import { emitComponent } from './components';
import { isContent, standsAsStatement } from './composable-syntax';
import { lookOf } from './looks';

/** Modifiers that change neither size nor pixels here: the preview has no system bars, keyboard, focus or hover. */
const UNSEEN_MODIFIER = new RegExp(
  [
    '[sS]emantics$|^testTag$|^inspectable',
    '^focus|^on(Focus|(Preview)?Key|Rotary|Visibility|FirstVisible)|^hoverable$|^pointerHoverIcon$|^bringIntoView|^indication$',
    '^(windowInsets|(system|status|navigation|caption)Bars?|ime|safe(Drawing|Content|Gestures)|displayCutout|waterfall)Padding$',
    '^consumeWindowInsets$|^nestedScroll$|^selectableGroup$|^systemGestureExclusion$',
    '^animate(ContentSize|Item|ItemPlacement|EnterExit)$|^shared(Element|Bounds)$|^skipToLookahead|^renderInSharedTransition',
  ].join('|'),
);

/** Modifiers that matter only once the picture is touched. */
const TOUCH_MODIFIER = /^(toggleable|triStateToggleable|selectable|transformable|anchoredDraggable)$/;

/** Components whose whole purpose is to show pixels or layouts that we cannot get. */
const DRAWS_ITSELF = /^(AndroidView|NavHost|Lazy\w+)$/;
/** A call on one of these shows in the picture, though it has no result and draws nothing. */
const MOVING_CLASSES = ['ComposeAnimatable', 'GraphicsLayerScope', 'Placeable'];
const DRAWING_CODE = /\b(Canvas|draw[A-Z]\w*)\s*[({]/;

export function composeSubstitute(call: SkippedCall, run: Run): Substitute | undefined {
  const { node, name } = call;
  if (call.site.source.language !== 'kotlin') return undefined;
  const modifier = modifierBefore(call, run);
  if (modifier !== undefined) {
    const isUntouched = TOUCH_MODIFIER.test(name) && run.state(HOST).touches.length === 0;
    return { value: modifier, harmless: UNSEEN_MODIFIER.test(name) || isUntouched };
  }
  if (movesDrawing(call, run)) return { value: call.unknown, harmless: false };
  if (node?.callee.kind !== 'name') return undefined;
  if (/^draw[A-Z]/.test(name) && run.state(DRAWING).scope) return { value: call.unknown, harmless: false };
  if (!run.state(COMPOSER).isComposing) return undefined;
  if (!isComponent(call, node)) {
    const dropsContent = !name.startsWith('remember') && node.arguments.some(isContent);
    return dropsContent ? { value: call.unknown, harmless: false } : undefined;
  }
  emitComponent(call, run);
  // A layout that we have, called with arguments that we lack, would place its content wrongly.
  const isLacking = call.cause === 'missing' || name === 'Text' || lookOf(name) !== undefined;
  const dropsDrawing = node.arguments.some((argument) => {
    const isCallback = /^on[A-Z](?!raw)/.test(argument.name ?? '');
    const isDropped = argument.value.kind === 'lambda' && !isContent(argument) && !isCallback;
    return isDropped && DRAWING_CODE.test(textAt(siteIn(call.site.source, argument.value)));
  });
  return { value: UNIT, harmless: isLacking && isOfAndroidx(call) && !DRAWS_ITSELF.test(name) && !dropsDrawing };
}

function movesDrawing({ receiver, arguments: args }: SkippedCall, run: Run): boolean {
  if (receiver === undefined || receiver === null || args.length === 0) return false;
  return MOVING_CLASSES.some((key) => run.classOf(receiver).isA(key));
}

function modifierBefore(call: SkippedCall, run: Run): Value | undefined {
  const { receiver, node, cause } = call;
  const callee = node?.callee;
  if (!callee && cause !== 'follows') return undefined;
  if (receiver === null || receiver instanceof Unknown) return undefined;
  if (receiver !== undefined) return run.classOf(receiver).isA('Modifier') ? receiver : undefined;
  const startsChain = callee?.kind === 'member' && callee.target.kind === 'name' && callee.target.name === 'Modifier';
  return startsChain && /^androidx\.compose|^$/.test(importOf('Modifier', call)) ? Modifier.EMPTY : undefined;
}

/** A constructor has a capital too. */
function isComponent({ name, arguments: args, site }: SkippedCall, node: Call): boolean {
  if (!/^[A-Z]/.test(name)) return false;
  const takesModifier =
    args.some((argument) => argument instanceof Modifier) || node.arguments.some((each) => each.name === 'modifier');
  return takesModifier || lookOf(name) !== undefined || standsAsStatement(site);
}

function importOf(name: string, { site }: SkippedCall): string {
  return site.source.imports.find(({ path, alias }) => (alias ?? lastPart(path)) === name)?.path ?? '';
}

/** What another library or a missing file declares may draw anything. */
function isOfAndroidx(call: SkippedCall): boolean {
  const path = importOf(call.name, call);
  return path === '' ? lookOf(call.name) !== undefined : /^androidx\.(compose|tv|wear|activity|lifecycle)\./.test(path);
}
