import { type Client, type ClientOptions, type DirectRequest, type FetchOptions, observeFetch } from '@roundtrip/core';
import { heldClient } from './held-transport';
import { watch } from './watch';

/** A client on which `/todos` is watched and has loaded `['a']`. */
export async function loadedTodos(options?: FetchOptions<string[]>, clientOptions?: ClientOptions) {
  const { client, network } = heldClient(clientOptions);
  const todos = watch(observeFetch<string[]>(client, { url: '/todos', ...options }));
  await network.reply('GET /todos', ['a']);
  /** Each different list that has been on screen, as text. */
  const screens = (): string[] =>
    todos.seen
      .flatMap(({ data }) => (data ? [data.join()] : []))
      .filter((screen, index, all) => screen !== all[index - 1]);
  return { client, network, todos, screens };
}

/** Posts a todo to `/todos/<title>`, and shows it in `/todos` at once. */
export function addTodo(client: Client, title: string, options?: DirectRequest<string>) {
  return client.request<string>({
    method: 'POST',
    url: `/todos/${title}`,
    optimistic: (cache) => cache.update<string[]>('/todos', (todos) => [...todos, title]),
    ...options,
  });
}

/** An `update` that appends the server's answer to `/todos`. */
export const appendReply: DirectRequest<string>['update'] = (cache, { data }) =>
  cache.update<string[]>('/todos', (todos) => [...todos, data]);
