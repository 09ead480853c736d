/**
 * The one tree that both parsers build. Parentheses leave no node. Where the languages mean the same thing they
 * share a node, so Java's `==` is the operator `===` here, and Kotlin's `a shl b` is a call.
 */

export type Language = 'java' | 'kotlin';

/** UTF-16 offsets into the text as the user has it, before any mending. `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface SourceFile {
  readonly path: string;
  readonly language: Language;
  readonly text: string;
  /** Empty for the default package. */
  readonly packageName: string;
  readonly imports: readonly Import[];
  /** Declarations and loose statements, in source order. */
  readonly body: readonly Statement[];
  readonly comments: readonly Span[];
  readonly problems: readonly SyntaxProblem[];
}

export interface SyntaxProblem extends Span {
  /** `mended` is a note about pasted text that was read as its author meant it; the others are errors. */
  readonly code: 'syntax-error' | 'mended' | 'file-too-large' | 'nesting-limit';
  readonly message: string;
}

export interface Import extends Span {
  /** Dotted, without the `.*` of a wildcard. */
  readonly path: string;
  readonly wildcard: boolean;
  readonly alias?: string;
}

// Types

export type TypeNode = NamedType | ArrayType | FunctionType;

/** `name` is dotted, as written: `int`, `Int`, `Region.Op`, `void`. A wildcard or star is its bound, or `Object`. */
export interface NamedType extends Span {
  readonly kind: 'named';
  readonly name: string;
  readonly typeArguments: readonly TypeNode[];
  readonly nullable: boolean;
}

/** Java's `T[]`. */
export interface ArrayType extends Span {
  readonly kind: 'array';
  readonly element: TypeNode;
}

export interface FunctionType extends Span {
  readonly kind: 'function';
  readonly receiver?: TypeNode;
  readonly parameters: readonly TypeNode[];
  readonly result: TypeNode;
  readonly nullable: boolean;
}

export interface TypeParameter {
  readonly name: string;
  readonly bound?: TypeNode;
  readonly reified: boolean;
}

// Declarations

export interface Annotation extends Span {
  readonly name: string;
  readonly arguments: readonly Argument[];
}

/** A declaration's span starts at its first annotation or modifier. */
export interface Declared extends Span {
  readonly name: string;
  readonly nameSpan: Span;
  /** The keywords as written: `static`, `final`, `private`, `override`, `data`, `inner`, `lateinit`, `companion`… */
  readonly modifiers: readonly string[];
  readonly annotations: readonly Annotation[];
}

/** A local, a field or a property. Java's `int a, b[];` gives two of these, each with its whole type. */
export interface Variable extends Declared {
  readonly kind: 'variable';
  /** False for `val` and `final`. */
  readonly mutable: boolean;
  /** Absent where it is inferred, Java's `var` included. */
  readonly type?: TypeNode;
  readonly receiver?: TypeNode;
  readonly initializer?: Expression;
  readonly delegate?: Expression;
  /** Present only for an accessor that has a body. */
  readonly getter?: FunctionDeclaration;
  readonly setter?: FunctionDeclaration;
}

/** `val (a, b) = pair`. */
export interface Destructuring extends Span {
  readonly kind: 'destructuring';
  readonly parts: readonly Parameter[];
  readonly initializer: Expression;
}

/** Also the variable of a for-each loop, a catch clause or a pattern. */
export interface Parameter extends Declared {
  /** For a vararg, the type of one element. */
  readonly type?: TypeNode;
  readonly vararg: boolean;
  readonly defaultValue?: Expression;
  /** Set on a primary constructor's properties, and to `val` on a record's components. */
  readonly property?: 'val' | 'var';
  /** Set for `(a, b)`, whose own name is then empty. */
  readonly parts?: readonly Parameter[];
}

export interface FunctionDeclaration extends Declared {
  readonly kind: 'function';
  readonly typeParameters: readonly TypeParameter[];
  readonly receiver?: TypeNode;
  readonly parameters: readonly Parameter[];
  readonly result?: TypeNode;
  /** A Block for `{ … }`, any other expression for `= …`, and absent when abstract. */
  readonly body?: Expression;
}

export interface Constructor extends Declared {
  readonly kind: 'constructor';
  readonly parameters: readonly Parameter[];
  /** Java's leading `this(…)` or `super(…)` is lifted out of the body to here. */
  readonly delegation?: Delegation;
  readonly body?: Block;
  /** A record's compact constructor, which lists no parameters. */
  readonly compact: boolean;
}

export interface Delegation extends Span {
  readonly to: 'this' | 'super';
  readonly arguments: readonly Argument[];
}

export interface Initializer extends Span {
  readonly kind: 'initializer';
  readonly isStatic: boolean;
  readonly body: Block;
}

export interface Supertype extends Span {
  readonly type: TypeNode;
  /** Present where a constructor is called: Kotlin's `Base(…)`, and Java's `new Base(…) { }`. */
  readonly arguments?: readonly Argument[];
  /** Kotlin's `by`. */
  readonly delegate?: Expression;
}

export interface EnumEntry extends Declared {
  readonly arguments: readonly Argument[];
  readonly members?: readonly ClassMember[];
}

/** An anonymous class has an empty name; an unnamed companion is called `Companion`. */
export interface ClassDeclaration extends Declared {
  readonly kind: 'class';
  readonly form: 'class' | 'interface' | 'enum' | 'record' | 'object' | 'annotation';
  readonly typeParameters: readonly TypeParameter[];
  /** Kotlin's primary constructor or a record's components; absent when no parentheses are written. */
  readonly primaryParameters?: readonly Parameter[];
  /** Java's `extends` comes first. */
  readonly supertypes: readonly Supertype[];
  readonly entries: readonly EnumEntry[];
  readonly members: readonly ClassMember[];
}

export interface TypeAlias extends Declared {
  readonly kind: 'typeAlias';
  readonly type: TypeNode;
}

export type ClassMember = Variable | FunctionDeclaration | Constructor | Initializer | ClassDeclaration | Invalid;

// Statements

export interface While extends Span {
  readonly kind: 'while';
  readonly label?: string;
  readonly condition: Expression;
  readonly body: Statement;
  /** `do … while`. */
  readonly bodyFirst: boolean;
}

export interface For extends Span {
  readonly kind: 'for';
  readonly label?: string;
  readonly initializers: readonly Statement[];
  readonly condition?: Expression;
  readonly updates: readonly Expression[];
  readonly body: Statement;
}

export interface ForEach extends Span {
  readonly kind: 'forEach';
  readonly label?: string;
  readonly variable: Parameter;
  readonly iterable: Expression;
  readonly body: Statement;
}

/** A Java label on anything but a loop; loops carry their own. */
export interface Labeled extends Span {
  readonly kind: 'labeled';
  readonly label: string;
  readonly body: Statement;
}

/** Java's `assert` is off on a device and leaves an empty Block; `synchronized` leaves its Block. */
export type Statement =
  | Expression
  | Variable
  | Destructuring
  | FunctionDeclaration
  | ClassDeclaration
  | TypeAlias
  | While
  | For
  | ForEach
  | Labeled;

// Expressions

/**
 * A `float` is already rounded to 32 bits, and a `char` is its code unit. Java's `0xFFFFFFFF` is the int -1, and
 * Kotlin's is a long, as is any Kotlin literal too large for an int.
 */
export type Literal = Span & { readonly kind: 'literal' } & (
    | { readonly type: 'int' | 'float' | 'double' | 'char'; readonly value: number }
    | { readonly type: 'long' | 'unsigned'; readonly value: bigint }
    | { readonly type: 'boolean'; readonly value: boolean }
    | { readonly type: 'string'; readonly value: string }
    | { readonly type: 'null'; readonly value: null }
  );

export interface Template extends Span {
  readonly kind: 'template';
  readonly parts: readonly (string | Expression)[];
}

export interface Name extends Span {
  readonly kind: 'name';
  readonly name: string;
}

/** `label` is the `Outer` of `Outer.this` and `this@Outer`. */
export interface This extends Span {
  readonly kind: 'this';
  readonly label?: string;
}

/** `qualifier` is the `Base` of `Base.super` and `super<Base>`; `label` is the `Outer` of `super@Outer`. */
export interface Super extends Span {
  readonly kind: 'super';
  readonly qualifier?: string;
  readonly label?: string;
}

export interface Member extends Span {
  readonly kind: 'member';
  readonly target: Expression;
  readonly name: string;
  readonly nameSpan: Span;
  /** `?.` */
  readonly safe: boolean;
}

export interface Argument {
  readonly value: Expression;
  readonly name?: string;
  readonly spread?: boolean;
  /** A lambda after the closing parenthesis. */
  readonly trailing?: boolean;
}

/** `a.f(x)` and the infix `a f x` both have a Member as their callee. Kotlin's constructor calls are Calls. */
export interface Call extends Span {
  readonly kind: 'call';
  readonly callee: Expression;
  readonly typeArguments: readonly TypeNode[];
  readonly arguments: readonly Argument[];
}

export interface New extends Span {
  readonly kind: 'new';
  readonly type: NamedType;
  readonly arguments: readonly Argument[];
  /** The `outer` of `outer.new Inner()`. */
  readonly outer?: Expression;
}

/** Kotlin's `object : Base() { }` and Java's `new Base() { }`. */
export interface ObjectExpression extends Span {
  readonly kind: 'object';
  readonly declaration: ClassDeclaration;
}

/** `new int[2][]` has the type `int[][]` and one length. */
export interface NewArray extends Span {
  readonly kind: 'newArray';
  readonly type: ArrayType;
  readonly lengths: readonly Expression[];
  readonly initializer?: ArrayLiteral;
}

/** Java's `{1, 2}`, which takes its type from where it stands, and `[1, 2]` in a Kotlin annotation. */
export interface ArrayLiteral extends Span {
  readonly kind: 'arrayLiteral';
  readonly elements: readonly Expression[];
}

export interface Index extends Span {
  readonly kind: 'index';
  readonly target: Expression;
  readonly indices: readonly Expression[];
}

export interface Unary extends Span {
  readonly kind: 'unary';
  readonly operator: '-' | '+' | '!' | '~' | '!!';
  readonly operand: Expression;
}

export interface Increment extends Span {
  readonly kind: 'increment';
  readonly operator: '++' | '--';
  readonly prefix: boolean;
  readonly target: Expression;
}

export type ArithmeticOperator = '+' | '-' | '*' | '/' | '%' | '<<' | '>>' | '>>>' | '&' | '|' | '^';
export type ComparisonOperator = '<' | '>' | '<=' | '>=';
export type EqualityOperator = '==' | '!=' | '===' | '!==';
export type BinaryOperator =
  ArithmeticOperator | ComparisonOperator | EqualityOperator | '&&' | '||' | '?:' | '..' | '..<' | 'in' | '!in';

export interface Binary extends Span {
  readonly kind: 'binary';
  readonly operator: BinaryOperator;
  readonly left: Expression;
  readonly right: Expression;
}

export interface Assignment extends Span {
  readonly kind: 'assignment';
  /** The `+` of `+=`; absent for `=`. */
  readonly operator?: ArithmeticOperator;
  readonly target: Expression;
  readonly value: Expression;
}

export interface Cast extends Span {
  readonly kind: 'cast';
  readonly value: Expression;
  readonly type: TypeNode;
  /** `as?` */
  readonly safe: boolean;
}

export interface TypeTest extends Span {
  readonly kind: 'typeTest';
  readonly value: Expression;
  readonly type: TypeNode;
  readonly negated: boolean;
  /** The `r` of `x instanceof Rect r`. */
  readonly binding?: Parameter;
}

/** Java's `?:`, which unlike an If brings both of its numbers to one type. */
export interface Conditional extends Span {
  readonly kind: 'conditional';
  readonly condition: Expression;
  readonly then: Expression;
  readonly otherwise: Expression;
}

export interface If extends Span {
  readonly kind: 'if';
  readonly condition: Expression;
  readonly then: Statement;
  readonly otherwise?: Statement;
}

export type WhenCondition = Span &
  (
    | { readonly test: 'value'; readonly value: Expression }
    | { readonly test: 'in'; readonly value: Expression; readonly negated: boolean }
    | { readonly test: 'is'; readonly type: TypeNode; readonly negated: boolean }
  );

export interface WhenBranch extends Span {
  /** Empty for `else`. */
  readonly conditions: readonly WhenCondition[];
  readonly guard?: Expression;
  readonly body: Statement;
}

export interface When extends Span {
  readonly kind: 'when';
  readonly subject?: Expression | Variable;
  readonly branches: readonly WhenBranch[];
}

export interface SwitchCase extends Span {
  readonly labels: readonly Expression[];
  /** The `Rect r` of `case Rect r`. */
  readonly pattern?: Parameter;
  readonly guard?: Expression;
  readonly isDefault: boolean;
  /** In a switch expression, `case 1 -> x;` has the single statement `yield x`. */
  readonly body: readonly Statement[];
  /** True after `:`, false after `->`. */
  readonly fallsThrough: boolean;
}

export interface Switch extends Span {
  readonly kind: 'switch';
  readonly subject: Expression;
  readonly cases: readonly SwitchCase[];
  readonly isExpression: boolean;
}

export interface Catch extends Span {
  readonly variable: Parameter;
  readonly types: readonly TypeNode[];
  readonly body: Block;
}

export interface Try extends Span {
  readonly kind: 'try';
  readonly resources: readonly (Variable | Expression)[];
  readonly body: Block;
  readonly catches: readonly Catch[];
  readonly finalizer?: Block;
}

export interface Throw extends Span {
  readonly kind: 'throw';
  readonly value: Expression;
}

export interface Jump extends Span {
  readonly kind: 'jump';
  readonly keyword: 'return' | 'break' | 'continue' | 'yield';
  readonly label?: string;
  readonly value?: Expression;
}

/** In Kotlin its value is that of its last statement. */
export interface Block extends Span {
  readonly kind: 'block';
  readonly statements: readonly Statement[];
}

export interface Lambda extends Span {
  readonly kind: 'lambda';
  /** Absent for a Kotlin lambda without an arrow, which may use `it`. */
  readonly parameters?: readonly Parameter[];
  /** Always a Block in Kotlin. */
  readonly body: Expression;
  /** Only a label that is written out, as in `outer@{ }`. */
  readonly label?: string;
}

/** Kotlin's `fun(x: Int) = x`. */
export interface AnonymousFunction extends Span {
  readonly kind: 'anonymousFunction';
  readonly declaration: FunctionDeclaration;
}

/** `a::f`, `::f` and `A::new`; `A::class` and `A.class` have the name `class`. A plain type is a Name or Member. */
export interface Reference extends Span {
  readonly kind: 'reference';
  readonly target?: Expression | ArrayType;
  readonly name: string;
}

/** Text that did not parse. A run that reaches it cannot go on. */
export interface Invalid extends Span {
  readonly kind: 'invalid';
}

export type Expression =
  | Literal
  | Template
  | Name
  | This
  | Super
  | Member
  | Call
  | New
  | ObjectExpression
  | NewArray
  | ArrayLiteral
  | Index
  | Unary
  | Increment
  | Binary
  | Assignment
  | Cast
  | TypeTest
  | Conditional
  | If
  | When
  | Switch
  | Try
  | Throw
  | Jump
  | Block
  | Lambda
  | AnonymousFunction
  | Reference
  | Invalid;

export type Node = Statement | Constructor | Initializer;
