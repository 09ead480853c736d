import type { TracedCall } from '../../interpreter/environment';
import type { Signature, SignatureParameter } from '../../interpreter/signature';
import type { Expression, SourceFile } from '../../syntax/tree';
import type { Location, Step } from '../../trace/trace';
import { locationIn, locationOf } from '../locations';

/** What all the steps of one library member have in common. */
export interface MemberShape {
  readonly form: Step['form'];
  readonly isDraw: boolean;
  readonly parameters: readonly ParameterShape[];
  readonly hasResult: boolean;
  readonly resultIsColor: boolean;
}

export interface ParameterShape {
  readonly name: string;
  readonly isColor: boolean;
  readonly holdsPoints: boolean;
}

/** What all the steps of one call in the source have in common. */
export interface CallShape {
  readonly signature: Signature;
  readonly member: MemberShape;
  readonly location: Location;
  readonly className: string;
  /** For each parameter, where its argument stands, if that is a plain number. */
  readonly literals: readonly (Location | undefined)[];
  latest: Step | undefined;
}

const POINT_MEMBERS = /^(mapPoints|mapVectors|setPolyToPoly|drawPoints|drawLines|drawPosText|drawBitmapMesh)$/;
const COLOR_NAME = /^(mul|add|tint|foreground|background)$|colou?r(s|\d)?$/i;
const COLOR_RESULT = /^(getColor|getPixel|getShadowLayerColor|a?rgb|parseColor|HSVToColor|toArgb|toColorInt)$/;

const memberShapes = new WeakMap<Signature, MemberShape>();

export function shapeOf({ signature, site, owner, expressions }: TracedCall): CallShape {
  let member = memberShapes.get(signature);
  if (!member) memberShapes.set(signature, (member = memberShapeOf(signature)));
  const literals = expressions.map((expression) => numberLiteralAt(expression, site.source));
  return {
    signature,
    member,
    location: locationOf(site),
    className: owner?.simpleName ?? '',
    literals,
    latest: undefined,
  };
}

function memberShapeOf(signature: Signature): MemberShape {
  const form = signature.form === 'property' ? 'assignment' : signature.form === 'method' ? 'call' : 'constructor';
  const parameters = form === 'assignment' ? [{ name: signature.name, type: signature.result }] : signature.parameters;
  return {
    form,
    isDraw: isDrawCall(signature),
    parameters: parameters.map((parameter) => ({
      name: parameter.name,
      isColor: isColorParameter(parameter),
      holdsPoints: POINT_MEMBERS.test(signature.name) || (signature.name === 'getPosTan' && parameter.name === 'pos'),
    })),
    hasResult: form === 'constructor' || (form === 'call' && signature.result !== 'void'),
    resultIsColor: COLOR_RESULT.test(signature.name),
  };
}

export function isColorParameter({ name, type }: Pick<SignatureParameter, 'name' | 'type'>): boolean {
  return type.startsWith('int') && COLOR_NAME.test(name);
}

/** Calls such as `drawIntoCanvas { }` only hold draws. */
function isDrawCall({ name, parameters }: Signature): boolean {
  const takesBlock = parameters.some(({ type }) => type.startsWith('Function'));
  return /^draw($|[A-Z])/.test(name) && name !== 'drawContent' && !takesBlock;
}

function numberLiteralAt(expression: Expression | undefined, source: SourceFile): Location | undefined {
  if (!expression) return undefined;
  const isSigned = expression.kind === 'unary' && (expression.operator === '-' || expression.operator === '+');
  const bare = isSigned ? expression.operand : expression;
  const isNumber = bare.kind === 'literal' && (bare.type === 'int' || bare.type === 'float' || bare.type === 'double');
  return isNumber ? locationIn(source, expression) : undefined;
}
