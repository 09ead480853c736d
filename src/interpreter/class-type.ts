import type { ClassDeclaration, SourceFile } from '../syntax/tree';
import type { ClassLiteral } from './values';

/** A class, the user's or the library's, as code outside the interpreter sees it. */
export interface ClassType {
  readonly simpleName: string;
  /** With dots throughout: `android.graphics.Region.Op`. */
  readonly qualifiedName: string;
  /** As Class.getName() has it: `android.graphics.Region$Op`. */
  readonly binaryName: string;
  /** Its key in signatures, if it is a library class. */
  readonly key?: string;
  /** Where it is declared, if it is the user's. */
  readonly origin?: { readonly source: SourceFile; readonly declaration: ClassDeclaration };
  readonly literal: ClassLiteral;
  readonly superclass: ClassType | undefined;
  readonly isInterface: boolean;
  readonly isAbstract: boolean;
  /** The names of its constants, if it is an enum. */
  readonly constantNames: readonly string[] | undefined;
  isSubtypeOf(other: ClassType): boolean;
  /** Whether it is, extends or implements the library class with this key. */
  isA(key: string): boolean;
}
