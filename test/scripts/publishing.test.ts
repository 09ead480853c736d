import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../../scripts/bundles';
import { noticesFor } from '../../scripts/notices';
import { vsceArguments } from '../../scripts/vsce-arguments';

test('the notices hold the licences of the libraries inside the WebAssembly, each once', () => {
  const notices = noticesFor(['node_modules/canvaskit-wasm/bin/canvaskit.js', 'node_modules/harfbuzzjs/dist/a.wasm']);
  for (const words of ['The FreeType Project LICENSE', 'UNICODE LICENSE', 'PNG Reference Library License']) {
    expect(notices).toContain(words);
  }
  expect(notices).toContain('HarfBuzz, compiled into canvaskit-wasm and harfbuzzjs');
  expect(notices.match(/^\S+, compiled into /gm)).toHaveLength(readdirSync(join(ROOT, 'scripts', 'licenses')).length);
});

test.each([
  [{}, [], false],
  [{}, ['--out', 'a.vsix'], false],
  [{}, ['--baseContentUrl=https://example.com/drawlens'], true],
  [{ repository: 'https://example.com/drawlens' }, [], true],
])("with %j and %j, it is %s that the README's links are made absolute", (manifest, given, expected) => {
  expect(!vsceArguments(manifest, given).includes('--no-rewrite-relative-links')).toBe(expected);
});
