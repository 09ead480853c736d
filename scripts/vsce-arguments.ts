/**
 * The marketplace shows the README's pictures only from a public address. Given one, vsce points the README's links
 * there; given none, it refuses to package unless it is told to leave them alone.
 */
export function vsceArguments(manifest: object, given: readonly string[]): string[] {
  const hasAddress = 'repository' in manifest || given.some((word) => /^--base(Content|Images)Url\b/.test(word));
  const links = hasAddress ? [] : ['--no-rewrite-relative-links'];
  return ['package', '--no-dependencies', '--allow-missing-repository', ...links, ...given];
}
