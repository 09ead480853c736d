/** Composables that the library lacks. They take about the room that they would, run their content, and show an outline. */
import type { SkippedCall } from '../../interpreter/environment';
import type { Run } from '../../interpreter/run';
import { Callable, type Value } from '../../interpreter/values';
import { roundedShape } from '../../library/compose/graphics/shapes';
import { clickable } from '../../library/compose/input/detectors';
import { Alignment } from '../../library/compose/layout/alignment';
import { LAYOUT_SCOPE } from '../../library/compose/layout/containers';
import { background, border } from '../../library/compose/layout/draw-modifiers';
import { withLayer } from '../../library/compose/layout/layer-modifiers';
import { emitLayout, Modifier, appended } from '../../library/compose/layout/modifier';
import { boxPolicy, linePolicy, type Policy } from '../../library/compose/layout/policies';
import { atLeast, filling, padded, Padding } from '../../library/compose/layout/size-modifiers';
import { contentColorFor, LOCAL_CONTENT_COLOR, themeColor } from '../../library/compose/material/theme';
import { quietlyAs } from '../../library/compose/results';
import { COMPOSER } from '../../library/compose/runtime/composer';
import type { NamedValues } from '../../library/compose/tables';
import { ComposeColor } from '../../library/compose/values/color';
import { Dp } from '../../library/compose/values/units';
import { isContent } from './composable-syntax';
import { type Look, lookOf } from './looks';

const OUTLINE = { width: new Dp(0.5), color: new ComposeColor(0x66888888), corner: new Dp(4) };
const SLOT_ORDER = ['topBar', 'title', 'content', 'bottomBar'];

export function emitComponent(call: SkippedCall, run: Run): void {
  const written = call.node?.arguments ?? [];
  const given: NamedValues = Object.fromEntries(written.map(({ name = '' }, index) => [name, call.arguments[index]]));
  const look = lookOf(call.name) ?? {};
  const color = [given.color, given.containerColor, given.backgroundColor].find((each) => each !== undefined);
  const ground =
    look.role || call.name.endsWith('Card') ? (color ?? (look.role && themeColor(look.role, run))) : undefined;
  const own = given.modifier ?? call.arguments.find((argument) => argument instanceof Modifier);

  const slots = written
    .map((argument, index) => ({
      name: argument.name ?? 'content',
      isContent: isContent(argument),
      lambda: call.arguments[index],
    }))
    .filter((slot) => slot.isContent)
    .toSorted((a, b) => placeOf(a.name) - placeOf(b.name));
  const contentColor = given.contentColor ?? (ground ? contentColorFor(ground, run) : LOCAL_CONTENT_COLOR.current(run));
  const compose = (): void =>
    run.state(COMPOSER).providing([[LOCAL_CONTENT_COLOR, contentColor]], () => {
      for (const { name, lambda } of slots) composeSlot(call, name, lambda, run);
    });
  emitLayout(dressed(own, look, { ...given, ground }, run), policyOf(look, run), run, compose);
}

function placeOf(slot: string): number {
  return SLOT_ORDER.includes(slot) ? SLOT_ORDER.indexOf(slot) : SLOT_ORDER.length;
}

/** What a component would hand to its content is unknown, but for a Scaffold's padding: its bars lie beside the content. */
function composeSlot({ name: component, unknown }: SkippedCall, slot: string, lambda: Value, run: Run): void {
  if (!(lambda instanceof Callable)) return;
  const isBody = component.endsWith('Scaffold') && slot === 'content';
  const args = Array.from({ length: lambda.parameterCount ?? Number(isBody) }, () => (isBody ? Padding.ZERO : unknown));
  const compose = (): unknown =>
    lambda.takesReceiver === false ? lambda.call(...args) : lambda.callOn(LAYOUT_SCOPE, ...args);
  if (isBody)
    emitLayout(appended(undefined, { data: { weight: { share: 1, fills: true } } }), boxPolicy(run), run, compose);
  else compose();
}

function dressed(
  own: Value | undefined,
  { width, height, inset = 0, role }: Look,
  given: NamedValues,
  run: Run,
): Modifier {
  const axes = ([0, 1] as const).filter((axis) => [width, height][axis] === 'fill');
  const least = [width, height].map((length) => (typeof length === 'number' ? new Dp(length) : undefined));
  const shape =
    given.shape !== undefined && given.shape !== null && run.classOf(given.shape).isA('Shape')
      ? given.shape
      : undefined;
  const ground = quietlyAs(ComposeColor, given.ground);
  let modifier = atLeast(filling(own, axes, 1), least, run);
  if (shape) modifier = withLayer(modifier, { shape, clip: true }, run);
  if (ground) modifier = background(modifier, ground, undefined, 1, run);
  if (!role) modifier = border(modifier, OUTLINE.width, OUTLINE.color, shape ?? roundedShape(OUTLINE.corner), run);
  if (given.onClick instanceof Callable) modifier = clickable(given, run, modifier);
  return padded(modifier, new Padding(new Dp(inset), undefined, new Dp(inset)), run);
}

function policyOf({ arrangement, width, role }: Look, run: Run): Policy {
  if (arrangement === 'row') return linePolicy(run, 0, undefined, Alignment.CENTER);
  if (arrangement === 'column') return linePolicy(run, 1);
  return boxPolicy(run, width === undefined ? undefined : Alignment.CENTER, role !== undefined);
}
