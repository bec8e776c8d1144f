import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';

/** A running server. */
export interface TodoServer {
  url: string;
  /** Such as `GET /todos`, in order of arrival. */
  requests: string[];
  close(): void;
}

/** A loopback API for the programs in `fixtures`: a list, an echo, a route that fails once and one that never answers. */
export async function startTodoServer(): Promise<TodoServer> {
  const todos: unknown[] = [{ title: 'Café' }];
  const requests: string[] = [];
  const server = createServer(async (request, response) => {
    const route = `${request.method} ${request.url}`;
    const isFirst = !requests.includes(route);
    requests.push(route);
    const reply = (status: number, body: unknown): void => {
      response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
    };

    if (route === 'GET /todos') reply(200, todos);
    else if (route === 'POST /todos') reply(201, { count: todos.push(await json(request)) });
    else if (route.startsWith('GET /echo/')) reply(200, { url: request.url, token: request.headers['x-token'] });
    else if (route === 'GET /flaky') reply(isFirst ? 503 : 200, { recovered: !isFirst });
    else if (route !== 'GET /hang') reply(404, { message: 'No such route' });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    requests,
    close: () => server.close().closeAllConnections(),
  };
}
