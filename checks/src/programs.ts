import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { Browser, LaunchOptions } from 'playwright-core';

/** Without these Chromium calls its maker's servers at every start. */
const QUIET_FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

const reported = new Set<string>();

/**
 * The path of Chromium: `CHROMIUM_PATH`, else the first on `PATH`. Use it as `describe.skipIf(!findChromium())`.
 * When there is none it says so and returns `undefined`, or throws if `ROUNDTRIP_REQUIRE_ALL=1`.
 */
export function findChromium(): string | undefined {
  const commands = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];
  return findProgram('Chromium', 'CHROMIUM_PATH', commands);
}

/** The path of `redis-server`: `REDIS_SERVER_PATH`, else the first on `PATH`. Missing, it acts like `findChromium`. */
export function findRedis(): string | undefined {
  return findProgram('Redis', 'REDIS_SERVER_PATH', ['redis-server']);
}

/** Starts a headless Chromium with an empty profile. The caller closes it. */
export async function launchChromium(options: LaunchOptions = {}): Promise<Browser> {
  const executablePath = findChromium();
  if (!executablePath) throw new Error('Chromium was not found. Install it, or set CHROMIUM_PATH.');
  const { chromium } = await import('playwright-core');
  return chromium.launch({ ...options, executablePath, args: [...QUIET_FLAGS, ...(options.args ?? [])] });
}

function findProgram(name: string, setting: string, commands: readonly string[]): string | undefined {
  const chosen = process.env[setting];
  if (chosen) {
    if (isProgram(chosen)) return chosen;
    throw new Error(`${setting} is "${chosen}", which is not a program.`);
  }

  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const suffix = process.platform === 'win32' ? '.exe' : '';
  const found = commands.flatMap((command) => folders.map((folder) => join(folder, command + suffix))).find(isProgram);
  if (found) return found;

  const advice = `Install it, or set ${setting}.`;
  if (process.env.ROUNDTRIP_REQUIRE_ALL === '1') {
    throw new Error(`${name} was not found, and ROUNDTRIP_REQUIRE_ALL=1 forbids skipping its tests. ${advice}`);
  }
  // Not through `console`: test runners hide what a skipped file logs.
  if (!reported.has(name)) process.stderr.write(`${name} was not found, so its tests are skipped. ${advice}\n`);
  reported.add(name);
  return undefined;
}

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
