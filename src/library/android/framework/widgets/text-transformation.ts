/** What stands between a TextView's text and the characters that it shows. */
import { type Declaration, libraryClass } from '../../../../interpreter/declare';
import { libraryInterface } from '../member-tables';

declare module '../../../../interpreter/declare' {
  interface HostTypes {
    PasswordTransformationMethod: Transformation;
    SingleLineTransformationMethod: Transformation;
    HideReturnsTransformationMethod: Transformation;
  }
}

const PACKAGE = 'android.text.method';

interface Transformation {
  readonly javaClass: string;
}

export const PASSWORD_TRANSFORMATION: Transformation = { javaClass: `${PACKAGE}.PasswordTransformationMethod` };

function stock(
  key: `${'Password' | 'SingleLine' | 'HideReturns'}TransformationMethod`,
  transform: (text: string) => string,
): Declaration {
  const instance =
    key === 'PasswordTransformationMethod' ? PASSWORD_TRANSFORMATION : { javaClass: `${PACKAGE}.${key}` };
  return libraryClass(
    PACKAGE,
    key,
    { implements: ['TransformationMethod'] },
    {
      'new()': () => ({ ...instance }),
      'static TransformationMethod getInstance()': () => instance,
      'CharSequence getTransformation(CharSequence source, Object view)': (_method, source) => transform(source),
    },
  );
}

export const textTransformationDeclarations: readonly Declaration[] = [
  libraryInterface(PACKAGE, 'TransformationMethod', ['CharSequence getTransformation(CharSequence source, View view)']),
  stock('PasswordTransformationMethod', (text) => '•'.repeat(text.length)),
  stock('SingleLineTransformationMethod', (text) => text.replaceAll('\n', ' ').replaceAll('\r', '\uFEFF')),
  stock('HideReturnsTransformationMethod', (text) => text.replaceAll('\r', '\uFEFF')),
];
