import { execFile, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';
import { ensureHost } from './host';

export interface ServerOptions {
  /** A packaged extension to install first. */
  readonly vsix?: string;
  readonly settings?: Readonly<Record<string, unknown>>;
  /** Whether a page may name an extension folder and a test suite to load. */
  readonly allowsDevelopment?: boolean;
  /** Whether folders open in Restricted Mode. */
  readonly untrusted?: boolean;
}

export interface CodeServer {
  readonly origin: string;
  readonly password: string;
  /** A throwaway folder that holds the profile, and is removed by `stop`. */
  readonly home: string;
  stop(): Promise<void>;
}

const QUIET_SETTINGS = {
  'workbench.startupEditor': 'none',
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'workbench.tips.enabled': false,
  'chat.disableAIFeatures': true,
  'telemetry.telemetryLevel': 'off',
  'extensions.autoCheckUpdates': false,
  'extensions.ignoreRecommendations': true,
  'git.enabled': false,
  'remote.autoForwardPorts': false,
  'security.workspace.trust.startupPrompt': 'never',
};

/** Starts VS Code's server on a free loopback port, behind a new password. */
export async function startCodeServer(options: ServerOptions): Promise<CodeServer> {
  if (options.vsix && !existsSync(options.vsix))
    throw new Error(`${options.vsix} is missing. Run \`npm run package\`.`);
  const { node, entry } = ensureHost();
  // A short name, since Unix sockets go in here and their paths are limited to about 100 characters.
  const home = mkdtempSync(path.join(os.tmpdir(), 'vsc-'));
  const userFolder = path.join(home, 'data', 'User');
  mkdirSync(userFolder, { recursive: true });
  writeFileSync(path.join(userFolder, 'settings.json'), JSON.stringify({ ...QUIET_SETTINGS, ...options.settings }));

  const password = randomBytes(12).toString('base64url');
  const env = {
    ...process.env,
    HOME: home,
    TMPDIR: home,
    XDG_CONFIG_HOME: path.join(home, 'xdg'),
    XDG_DATA_HOME: path.join(home, 'xdg'),
    EXTENSIONS_GALLERY: '{}',
    PASSWORD: password,
  };
  const profile = [entry, '--user-data-dir', path.join(home, 'data'), '--extensions-dir', path.join(home, 'exts')];
  if (options.vsix) await promisify(execFile)(node, [...profile, '--install-extension', options.vsix], { env });

  const flags = ['--bind-addr', '127.0.0.1:0', '--disable-telemetry', '--disable-update-check', '--disable-proxy'];
  if (!options.untrusted) flags.push('--disable-workspace-trust');
  if (options.allowsDevelopment) flags.push('--vscode-option', 'enable-smoke-test-driver');
  // In a process group of its own, so that its extension hosts end with it.
  const server = spawn(node, [...profile, ...flags], { env, detached: true });
  const exited = once(server, 'exit');
  const kill = (): void => {
    if (server.pid && server.exitCode === null && server.signalCode === null) process.kill(-server.pid, 'SIGKILL');
  };
  process.once('exit', kill);

  const origin = await new Promise<string>((resolve, reject) => {
    let log = '';
    const read = (chunk: Buffer): void => {
      log += chunk.toString();
      const address = /listening on (http:\/\/127\.0\.0\.1:\d+)/.exec(log)?.[1];
      if (address) resolve(address);
    };
    server.stdout.on('data', read);
    server.stderr.on('data', read);
    exited.then(() => reject(new Error(`code-server ended before it listened:\n${log}`)), reject);
  });

  return {
    origin,
    password,
    home,
    async stop() {
      process.off('exit', kill);
      kill();
      await exited;
      rmSync(home, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}

/** The address that opens `folder`, with an extension under development and its test suite if they are given. */
export function workbenchUrl(
  server: CodeServer,
  { folder, extension, tests }: { folder: string; extension?: string; tests?: string },
): string {
  const remote = (file: string): string => `vscode-remote://${new URL(server.origin).host}${path.resolve(file)}`;
  const payload = [['skipWelcome', 'true']];
  if (extension) payload.push(['extensionDevelopmentPath', remote(extension)]);
  if (tests) payload.push(['extensionTestsPath', remote(tests)]);
  return `${server.origin}/?${new URLSearchParams({ folder, payload: JSON.stringify(payload) })}`;
}
