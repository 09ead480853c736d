import { perFile } from '../../syntax/per-file';
import type { FunctionDeclaration, Node, SourceFile, TypeNode } from '../../syntax/tree';
import { walk } from '../../syntax/walk';
import { hasAnnotation, lastPart, simpleNameOf, type CallSite, type Outline } from './outline';

const DRAWING_BLOCKS = new Set(['drawBehind', 'drawWithCache', 'drawWithContent', 'GenericShape']);
const DRAW_SCOPES = new Set(['DrawScope', 'ContentDrawScope', 'CacheDrawScope']);
const DRAW_SCOPE_CALLS = /^draw(Rect|RoundRect|Circle|Oval|Arc|Line|Path|Points|Image|Outline|IntoCanvas)$/;

/** Spares most files a walk through every function. */
const mentionsCompose = perFile(({ text }: SourceFile) =>
  [...DRAWING_BLOCKS, 'setContent'].some((name) => text.includes(name)),
);

/** Whether a function draws with Compose, itself or as a wrapper that supplies the arguments of one that does. */
export function drawsWithCompose(declaration: FunctionDeclaration, outline: Outline): boolean {
  if (outline.source.language !== 'kotlin') return false;
  if (drawsItself(declaration, outline)) return true;
  if (!hasAnnotation(declaration, 'Composable') || !suppliesArguments(declaration)) return false;
  return [...outline.reachedFrom([declaration])].some((callee) => drawsItself(callee, outline));
}

export function statementsUseCompose(statements: readonly Node[], outline: Outline): boolean {
  const { language, text } = outline.source;
  if (language !== 'kotlin') return false;
  const sites = statements.flatMap((statement) => outline.callsIn(statement));
  if (sites.some((site) => DRAWING_BLOCKS.has(site.name))) return true;
  const hasComposeWords = /\b(Modifier|Offset\(|Brush\.|Stroke\(|Color\.[A-Z][a-z]|Color\(0x)|\.dp\b/.test(text);
  return hasComposeWords && sites.some((site) => site.receiverName === undefined && isDrawingEntry(site));
}

export function isDrawScope(type: TypeNode | undefined): boolean {
  return DRAW_SCOPES.has(simpleNameOf(type));
}

/** Whether loose statements were lifted out of a DrawScope, and so have no composable around their draw calls. */
export function drawsInScope(statements: readonly Node[], outline: Outline): boolean {
  const names = statements.flatMap((statement) => outline.callsIn(statement)).map(({ name }) => name);
  let composes = names.some((name) => DRAWING_BLOCKS.has(name) && name !== 'GenericShape');
  walk(statements, (node) => {
    if (node.kind !== 'call' || node.callee.kind !== 'name' || node.callee.name !== 'Canvas') return;
    composes ||= node.arguments.some(({ value }) => value.kind === 'lambda');
  });
  return !composes && names.some((name) => /^draw[A-Z]/.test(name));
}

function isDrawingEntry({ name }: CallSite): boolean {
  return name === 'Canvas' || DRAW_SCOPE_CALLS.test(name);
}

function drawsItself(declaration: FunctionDeclaration, outline: Outline): boolean {
  const { name, receiver, parameters } = declaration;
  if (name === 'createOutline') return true;
  if ([receiver, ...parameters.map(({ type }) => type)].some(isDrawScope)) return true;
  const isComposable = hasAnnotation(declaration, 'Composable');
  if (!isComposable && !mentionsCompose(outline.source)) return false;
  const sites = outline.callsIn(declaration);
  if (sites.some((site) => DRAWING_BLOCKS.has(site.name))) return true;
  const composes = isComposable || sites.some((site) => site.name === 'setContent');
  return composes && sites.some(isDrawingEntry);
}

function suppliesArguments({ annotations, parameters }: FunctionDeclaration): boolean {
  const isPreview = annotations.some(({ name }) => lastPart(name).includes('Preview'));
  return isPreview || parameters.every((parameter) => parameter.defaultValue);
}
