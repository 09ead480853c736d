import { type Declaration, libraryClass, topLevel } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import type { Value } from '../../../interpreter/values';
import { reportApproximation } from '../../android/canvas/run-links';
import { ACTIVITY } from '../../android/framework/content/context';
import { Configuration } from '../../android/framework/resources/display';
import { View } from '../../android/framework/views/view';
import { plainView } from '../../android/framework/views/view-class';
import { DEVICE } from '../../device';
import { RUNTIME, UI } from '../packages';
import { computedTopLevel, tableOf } from '../tables';
import { IntSize } from '../values/geometry';
import { Density } from '../values/units';
import { COMPOSER } from './composer';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    CompositionLocal: CompositionLocal;
    ProvidedValue: ProvidedValue;
  }
}

export class CompositionLocal {
  constructor(private readonly byDefault: (run: Run) => Value) {}

  current(run: Run): Value {
    const { locals } = run.state(COMPOSER);
    return locals.has(this) ? (locals.get(this) as Value) : this.byDefault(run);
  }
}

class ProvidedValue {
  constructor(readonly entry: readonly [CompositionLocal, Value]) {}
}

const PLATFORM_LOCALS: Readonly<Record<string, (run: Run) => Value>> = {
  LocalDensity: () => new Density(),
  LocalContext: (run) => run.state(ACTIVITY),
  LocalResources: (run) => run.invoke(run.state(ACTIVITY), 'getResources'),
  LocalConfiguration: (run) => new Configuration(run.state(DEVICE)),
  LocalView: (run) => plainView(View, 'android.view.View', run),
  LocalWindowInfo: () => ({ javaClass: `${UI}.platform.WindowInfo` }),
  LocalLayoutDirection: (run) => run.constant('LayoutDirection', 'Ltr'),
  // The preview plays animations, so code need not take the short cuts that it keeps for Android Studio.
  LocalInspectionMode: () => false,
};

export const localDeclarations: readonly Declaration[] = [
  topLevel(RUNTIME, {
    'CompositionLocal compositionLocalOf(Object policy = _, Function defaultFactory)': (_, factory) =>
      new CompositionLocal(() => factory.call()),
    'CompositionLocal staticCompositionLocalOf(Function defaultFactory)': (factory) =>
      new CompositionLocal(() => factory.call()),
    'void CompositionLocalProvider(Object... values, Function content)': (values, content, run) => {
      // A local that we lack is unknown wherever it is read, whatever is provided for it.
      const provided = values.flatMap((value) => (value instanceof ProvidedValue ? [value.entry] : []));
      run.state(COMPOSER).providing(provided, () => content.call());
    },
  }),
  libraryClass(
    RUNTIME,
    'CompositionLocal',
    { host: CompositionLocal },
    {
      'Object current': (local, run) => local.current(run),
      'ProvidedValue provides(Object value)': (local, value, run) => {
        if (value === run.constant('LayoutDirection', 'Rtl')) reportApproximation('Layout stays left to right.', run);
        return new ProvidedValue([local, value]);
      },
    },
  ),
  libraryClass(
    `${UI}.platform`,
    'WindowInfo',
    {},
    {
      'IntSize containerSize': (_, run) => new IntSize(run.state(DEVICE).screenWidth, run.state(DEVICE).screenHeight),
    },
  ),
  libraryClass(RUNTIME, 'ProvidedValue', { host: ProvidedValue }, {}),
  computedTopLevel(
    `${UI}.platform`,
    tableOf(Object.entries(PLATFORM_LOCALS), ([name, byDefault]) => {
      const local = new CompositionLocal(byDefault);
      return [`CompositionLocal ${name}`, () => local];
    }),
  ),
];
