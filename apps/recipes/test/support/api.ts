import { HttpResponse, http } from 'msw';
import { setupServer } from 'msw/node';
import { afterAll, beforeAll, beforeEach } from 'vitest';

const ORIGIN = 'https://api.test';

interface Call {
  request: Request;
  params: Record<string, unknown>;
  query: URLSearchParams;
}

/** The API of the recipes, behind msw. Each test starts with no routes; a request without one is refused. */
export function mockApi() {
  const server = setupServer();
  let requests: Request[] = [];
  let held: (() => void)[] | undefined;

  beforeAll(() => server.listen({ onUnhandledRequest: 'error' }));
  beforeEach(() => {
    server.resetHandlers();
    requests = [];
    held = undefined;
  });
  afterAll(() => server.close());

  return {
    /** Answers a route such as `'GET /users/:id'`, with a Response or with a value as JSON. */
    on(route: string, answer: (call: Call) => unknown) {
      const [method = '', path] = route.split(' ');
      server.use(
        http[method.toLowerCase() as 'all'](ORIGIN + path, async ({ request, params }) => {
          requests.push(request);
          if (held) await new Promise<void>((resolve) => held?.push(resolve));
          const reply = await answer({ request, params, query: new URL(request.url).searchParams });
          return reply instanceof Response ? reply : HttpResponse.json(reply as object);
        }),
      );
    },
    /** Keeps back every answer until `release`. */
    hold() {
      held = [];
    },
    release() {
      for (const resolve of held ?? []) resolve();
      held = undefined;
    },
    /** The requests that have arrived, as `'GET /users?page=1'`. */
    sent: () => requests.map(({ method, url }) => `${method} ${url.slice(ORIGIN.length)}`),
    last: () => requests.at(-1) as Request,
  };
}

/** A failed reply. */
export const failure = (status: number, body: object = {}) => HttpResponse.json(body, { status });
