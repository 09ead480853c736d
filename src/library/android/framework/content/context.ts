import type { Run, StateKey } from '../../../../interpreter/run';
import { RESOURCES, type Theme } from '../resources/app-resources';

/** The host of every Context, be it an Activity, the Application or a wrapper. */
export class Context {
  readonly theme: Theme;
  themeResId = 0;

  constructor(
    run: Run,
    readonly javaClass: string,
    readonly baseContext: Context | null = null,
  ) {
    this.theme = (baseContext ?? run.state(RESOURCES)).theme.copy();
  }

  withStyle(id: number): this {
    this.themeResId = id;
    this.theme.applyStyle(this.theme.resources.styleOf(id), true);
    return this;
  }
}

export const APPLICATION: StateKey<Context> = { create: (run) => new Context(run, 'android.app.Application') };

/** The context that views get. It is an Activity because so much code casts it to one. */
export const ACTIVITY: StateKey<Context> = {
  create: (run) => new Context(run, 'androidx.appcompat.app.AppCompatActivity', run.state(APPLICATION)),
};
