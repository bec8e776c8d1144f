import { HttpResponse, http } from 'msw';
import { setupServer } from 'msw/node';
import { afterAll, beforeAll, beforeEach } from 'vitest';

export const API = 'https://api.test';

export interface Todo {
  id: number;
  title: string;
}

/** A small REST API behind msw, new for each test of the file. It refuses a todo without a title. */
export function serveTodos() {
  const api = { todos: [] as Todo[], log: [] as string[] };
  const find = (id: unknown) => api.todos.find((todo) => `${todo.id}` === id);
  const missing = () => HttpResponse.json({ message: 'No such todo' }, { status: 404 });
  const server = setupServer(
    http.all(`${API}/*`, ({ request }) => void api.log.push(`${request.method} ${request.url.slice(API.length)}`)),
    http.get(`${API}/headers`, ({ request }) => HttpResponse.json(Object.fromEntries(request.headers))),
    http.get(`${API}/todos`, () => HttpResponse.json(api.todos)),
    http.get(`${API}/todos/:id`, ({ params }) => (find(params.id) ? HttpResponse.json(find(params.id)) : missing())),
    http.post(`${API}/todos`, async ({ request }) => {
      const { title } = (await request.json()) as Todo;
      if (!title) return HttpResponse.json({ message: 'It needs a title' }, { status: 422 });
      const todo = { id: api.todos.length + 1, title };
      api.todos.push(todo);
      return HttpResponse.json(todo, { status: 201 });
    }),
    http.put(`${API}/todos/:id`, async ({ params, request }) =>
      HttpResponse.json(Object.assign(find(params.id) ?? {}, await request.json())),
    ),
    http.delete(`${API}/todos/:id`, ({ params }) => {
      api.todos = api.todos.filter((todo) => todo !== find(params.id));
      return new HttpResponse(null, { status: 204 });
    }),
  );
  beforeAll(() => server.listen({ onUnhandledRequest: 'error' }));
  beforeEach(() => {
    api.log = [];
    api.todos = [
      { id: 1, title: 'Milk' },
      { id: 2, title: 'Eggs' },
    ];
  });
  afterAll(() => server.close());
  return api;
}
