import { type Declaration, topLevel } from '../../interpreter/declare';
import { ACTIVITY } from '../android/framework/content/context';
import { colorById, numberById, pixelsById, pluralById, stringById } from '../android/framework/resources/by-id';
import { UI } from './packages';
import { ComposeColor } from './values/color';
import { densityOf, Dp } from './values/units';

export const resourceDeclarations: readonly Declaration[] = [
  topLevel(`${UI}.res`, {
    'String stringResource(int id, Object... formatArgs)': (id, args, run) =>
      stringById(id, run.state(ACTIVITY).theme, args),
    'String stringResource(int id)': (id, run) => stringById(id, run.state(ACTIVITY).theme),
    'String pluralStringResource(int id, int count, Object... formatArgs)': (id, count, args, run) =>
      pluralById(id, run.state(ACTIVITY).theme, count, args),
    'ComposeColor colorResource(int id)': (id, run) => new ComposeColor(colorById(id, run.state(ACTIVITY).theme)),
    'Dp dimensionResource(int id)': (id, run) => new Dp(pixelsById(id, run.state(ACTIVITY).theme) / densityOf(run)),
    'int integerResource(int id)': (id, run) => numberById(id, run.state(ACTIVITY).theme),
  }),
];
