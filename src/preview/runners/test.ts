import type { ClassType } from '../../interpreter/class-type';
import type { Value } from '../../interpreter/values';
import { JvmException } from '../../jvm/exception';
import { ASSUMPTION_VIOLATED } from '../../library/junit/junit-assume';
import type { ClassDeclaration, FunctionDeclaration, SourceFile } from '../../syntax/tree';
import type { FunctionTarget } from '../found-target';
import { argumentsFor } from '../inputs/arguments';
import { siteIn, textAt } from '../locations';
import type { Stage } from '../target-runner';
import { methodsOf } from '../targets/class-roles';
import { hasAnnotation, lastPart } from '../targets/outline';
import { receiverFor } from './receiver';

interface Method {
  readonly source: SourceFile;
  readonly owner?: ClassType;
  readonly declaration: FunctionDeclaration;
}

const CLASS_SET_UP = ['BeforeClass', 'BeforeAll'];
const SET_UP = ['Before', 'BeforeTest', 'BeforeEach'];
const TEAR_DOWN = ['After', 'AfterTest', 'AfterEach'];
const CLASS_TEAR_DOWN = ['AfterClass', 'AfterAll'];

export function runTest(stage: Stage, { declaration, owners }: FunctionTarget): void {
  const { interpreter, source } = stage;
  const within = owners.at(-1);
  const owner = within && interpreter.classFor(source, within);
  const isJunit3 = !hasAnnotation(declaration, 'Test');
  const annotated = (names: readonly string[]): Method[] =>
    methodsIn(stage, owner).filter((method) => names.some((name) => hasAnnotation(method.declaration, name)));

  interpreter.runFile(source);
  for (const method of annotated(CLASS_SET_UP).reverse()) call(stage, method, undefined);
  const receiver = receiverFor(stage, declaration, owners);
  const runFixtures = (methods: readonly Method[], junit3Name: string): void => {
    if (!isJunit3) for (const method of methods) call(stage, method, receiver);
    else if (receiver && interpreter.hasMethod(receiver, junit3Name, true)) interpreter.invoke(receiver, junit3Name);
  };

  // Tear-down follows a failure too, so a failure is marked at once and the run goes on.
  try {
    runFixtures(annotated(SET_UP).reverse(), 'setUp');
    expecting(stage, expectedExceptionOf(stage, declaration, within), declaration, () =>
      call(stage, { source, owner, declaration }, receiver),
    );
  } catch (error) {
    if (!(error instanceof JvmException)) throw error;
    if (error.javaClass !== ASSUMPTION_VIOLATED) stage.tolerate(error);
    else
      stage.note(
        'test-skipped',
        'info',
        interpreter.siteOf(error) ?? stage.site,
        'This assumption does not hold, so the rest of the test was skipped.',
      );
  }
  runFixtures(annotated(TEAR_DOWN), 'tearDown');
  for (const method of annotated(CLASS_TEAR_DOWN)) call(stage, method, undefined);
}

function call(stage: Stage, { source, owner, declaration }: Method, receiver: Value | undefined): void {
  const args = argumentsFor(stage, declaration.parameters, { source, within: owner?.origin?.declaration });
  stage.interpreter.callFunction(source, declaration, { owner, receiver, arguments: args });
}

/** The methods of a class and its companion, then those of its superclasses that it does not override. */
function methodsIn({ interpreter }: Stage, type: ClassType | undefined): Method[] {
  const methods: Method[] = [];
  for (let owner = type; owner?.origin; owner = owner.superclass) {
    const { source, declaration } = owner.origin;
    const overridden = methods.map((method) => method.declaration.name);
    for (const holder of [declaration, ...declaration.members.filter(isCompanion)]) {
      const inherited = methodsOf(holder).filter(({ name }) => !overridden.includes(name));
      methods.push(
        ...inherited.map((each) => ({ source, owner: interpreter.classFor(source, holder), declaration: each })),
      );
    }
  }
  return methods;
}

function isCompanion(member: ClassDeclaration['members'][number]): member is ClassDeclaration {
  return member.kind === 'class' && member.modifiers.includes('companion');
}

interface ExpectedException {
  readonly name: string;
  /** Absent for a class that cannot be found, which is then matched by name. */
  readonly type?: ClassType;
}

function expectedExceptionOf(
  stage: Stage,
  test: FunctionDeclaration,
  within?: ClassDeclaration,
): ExpectedException | undefined {
  const annotation = test.annotations.find(({ name }) => lastPart(name) === 'Test');
  const literal = annotation?.arguments.find(({ name }) => name === 'expected')?.value;
  if (literal?.kind !== 'reference' || !literal.target) return undefined;
  const { start, end } = literal.target;
  const name = textAt(siteIn(stage.source, literal.target));
  const node = { kind: 'named', name, typeArguments: [], nullable: false, start, end } as const;
  const resolved = stage.interpreter.resolveType(node, stage.source, within);
  return resolved.kind === 'class' ? { name: resolved.type.binaryName, type: resolved.type } : { name };
}

function expecting(
  stage: Stage,
  expected: ExpectedException | undefined,
  test: FunctionDeclaration,
  action: () => void,
): void {
  if (!expected) return action();
  try {
    action();
  } catch (error) {
    if (!(error instanceof JvmException)) throw error;
    const { type, name } = expected;
    if (type ? stage.interpreter.classOf(error).isSubtypeOf(type) : lastPart(error.javaClass) === lastPart(name))
      return;
    throw error;
  }
  stage.tolerate(
    new JvmException('AssertionError', `Expected exception: ${expected.name}`),
    siteIn(stage.source, test.nameSpan),
  );
}
