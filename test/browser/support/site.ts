import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { basename, extname, join } from 'node:path';
import { build } from 'esbuild';
import { BUNDLES, ROOT } from '../../../scripts/bundles';
import { ASSET_FILES } from '../../../src/node/asset-files';
import { panelPage } from '../../../src/panel/page';

const TYPES: Record<string, string> = {
  '': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.wasm': 'application/wasm',
};

export interface Site {
  origin: string;
  /** Serves the bytes once, and gives their path. */
  offer(bytes: Uint8Array): string;
  close(): void;
}

/** Builds the panel and serves it on loopback, under the content security policy that it has in VS Code. */
export async function startSite(): Promise<Site> {
  const { outputFiles } = await build({ ...BUNDLES.webview, outdir: 'dist', write: false });
  const files = new Map<string, Uint8Array | string>(
    outputFiles.map((file) => [`/${basename(file.path)}`, file.contents]),
  );
  for (const { name, source } of ASSET_FILES) files.set(`/${name}`, readFileSync(join(ROOT, 'node_modules', source)));

  const server = createServer((request, response) => {
    const [url] = request.url!.split('?');
    const content = files.get(url);
    if (url.endsWith('.bytes')) files.delete(url);
    response.writeHead(content === undefined ? 404 : 200, {
      'content-type': TYPES[extname(url)] ?? 'application/octet-stream',
    });
    response.end(content);
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  files.set('/', panelPage({ distUrl: origin, source: origin, nonce: 'test' }));

  let offered = 0;
  const offer = (bytes: Uint8Array) => {
    const path = `/${offered++}.bytes`;
    files.set(path, bytes);
    return path;
  };
  return { origin, offer, close: () => void server.close().closeAllConnections() };
}
