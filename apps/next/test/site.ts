import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { vi } from 'vitest';

export const TOKEN = 'token-that-only-the-server-has';
export const HOSTILE = '</script><!--<script>\u2028 Milk';

async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server.address().port;
}

/** The production build, in front of an API that wants `TOKEN`. The API waits for `api.gate`, and logs to `api.asked`. */
export async function startSite() {
  const api = { url: '', asked: [], gate: undefined, failing: false };
  const upstream = createServer(async (request, response) => {
    api.asked.push(request.url);
    await api.gate;
    const status = request.headers.authorization !== `Bearer ${TOKEN}` ? 401 : api.failing ? 404 : 200;
    const data = request.url === '/v1/tasks' ? [{ id: 1, title: HOSTILE }] : { open: 40 + api.asked.length };
    response.writeHead(status, {
      'content-type': 'application/json',
      'set-cookie': `upstream=${TOKEN}`,
      link: `<${api.url}/tasks?page=2>; rel="next"`,
    });
    response.end(JSON.stringify(status === 200 ? data : { detail: `Nothing at ${api.url}/tasks` }));
  });
  api.url = `http://127.0.0.1:${await listen(upstream)}/v1`;

  // The app has to know its own address before it starts.
  const probe = createServer();
  const port = await listen(probe);
  await once(probe.close(), 'close');
  const url = `http://127.0.0.1:${port}`;
  const next = spawn(process.execPath, ['next.mjs', 'start', '--hostname', '127.0.0.1', '--port', `${port}`], {
    cwd: fileURLToPath(new URL('..', import.meta.url)),
    env: { ...process.env, NODE_ENV: 'production', API_URL: api.url, API_TOKEN: TOKEN, SITE_URL: url },
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  const exited = once(next, 'exit');
  const stop = async () => {
    next.kill();
    upstream.close().closeAllConnections();
    await exited;
  };
  try {
    await vi.waitFor(() => fetch(`${url}/ready`).then((reply) => reply.text()), { timeout: 50_000, interval: 200 });
  } catch (error) {
    await stop();
    throw error;
  }
  return { url, api, stop };
}
