import { once } from 'node:events';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { launchChromium } from '@roundtrip/checks/programs';
import { build } from 'esbuild';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';

const sourceOf = (path: string): string => fileURLToPath(new URL(`../../../${path}`, import.meta.url));

/**
 * Serves the script at `entry`, bundled with the packages' source, on an empty page whose Content-Security-Policy
 * allows nothing inline. It returns a function that opens the page in Chromium; an error there fails the test.
 */
export function scriptPage(entry: URL) {
  let browser: Awaited<ReturnType<typeof launchChromium>>;
  let script: string;
  const server = createServer(({ url }, response) => {
    response.setHeader('content-security-policy', "default-src 'none'; script-src 'self'");
    response.setHeader('content-type', url === '/main.js' ? 'text/javascript' : 'text/html; charset=utf-8');
    response.end(url === '/main.js' ? script : '<!doctype html><body><script type="module" src="/main.js"></script>');
  });

  beforeAll(async () => {
    const alias = { '@roundtrip/core': sourceOf('core/src'), '@roundtrip/react': sourceOf('react/src') };
    const options = { bundle: true, write: false, format: 'esm', jsx: 'automatic', alias } as const;
    script = (await build({ entryPoints: [fileURLToPath(entry)], ...options })).outputFiles[0].text;
    await once(server.listen(0, '127.0.0.1'), 'listening');
    browser = await launchChromium();
  });
  afterAll(async () => {
    await browser?.close();
    server.close();
  });

  return async (viewport = { width: 800, height: 600 }) => {
    const page = await browser.newPage({ viewport });
    const errors: string[] = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    onTestFinished(async () => {
      await page.close();
      expect(errors).toEqual([]);
    });
    await page.goto(`http://127.0.0.1:${server.address().port}`);
    return page;
  };
}
