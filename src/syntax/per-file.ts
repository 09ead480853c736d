/**
 * Gives a function that computes something once for each parsed file. The result is kept on the file itself, out of
 * sight of copies. A WeakMap would do, but V8's minor collections keep all of its values, and so every tree that they
 * lead back to, which each keystroke would then pay for.
 */
export function perFile<File extends object, Result>(compute: (file: File) => Result): (file: File) => Result {
  const key = Symbol();
  return (file) => {
    if (!Object.hasOwn(file, key)) Object.defineProperty(file, key, { value: compute(file) });
    return (file as Record<symbol, Result>)[key];
  };
}
