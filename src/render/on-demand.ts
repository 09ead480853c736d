/** Thrown through a run that needs something not yet loaded. Runs are deterministic, so: load, then run again. */
export class NotLoaded extends Error {
  constructor(readonly resource: OnDemand<unknown>) {
    super(`${resource.name} is not loaded.`);
  }
}

/** Something costly, such as Skia or a font, that loads asynchronously but is used from synchronous code. */
export class OnDemand<T> {
  private loader?: () => Promise<T>;
  private loading?: Promise<T>;
  private loaded?: { readonly value: T };

  constructor(readonly name: string) {}

  get isLoaded(): boolean {
    return this.loaded !== undefined;
  }

  /** Each host (worker, command line, webview, test) says once where the bytes come from. */
  provide(loader: () => Promise<T>): void {
    this.loader = loader;
  }

  /** After a failure, the next call tries again. */
  async load(): Promise<T> {
    if (!this.loader) throw new Error(`Nothing provides ${this.name}.`);
    this.loading ??= this.loader().catch((error: unknown) => {
      this.loading = undefined;
      throw error;
    });
    const value = await this.loading;
    this.loaded = { value };
    return value;
  }

  get(): T {
    if (!this.loaded) throw new NotLoaded(this);
    return this.loaded.value;
  }
}

/** Runs `attempt`, starting it over after loading whatever it turns out to need. */
export async function loadingOnDemand<T>(attempt: () => T): Promise<T> {
  for (;;) {
    try {
      return attempt();
    } catch (error) {
      if (!(error instanceof NotLoaded)) throw error;
      await error.resource.load();
    }
  }
}
