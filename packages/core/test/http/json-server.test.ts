import { createClient, observeFetch } from '@roundtrip/core';
import jsonServer from 'json-server';
import { expect, test } from 'vitest';
import { watch } from '../support/watch';
import { listen } from '../support/wire-server';

async function backend() {
  const answers = [];
  const app = jsonServer.create();
  app.use((request, response, next) => {
    const line = `${request.method} ${request.url}`;
    response.on('finish', () => answers.push(`${line} ${response.statusCode}`));
    next();
  });
  const todos = ['Milk & tea', 'Café', 'Bread'].map((title, index) => ({ id: index + 1, title, done: index === 1 }));
  app.use('/api', jsonServer.router({ todos }));
  const { baseUrl } = await listen(app);
  return { client: createClient({ baseUrl: `${baseUrl}/api` }), answers };
}

test('every verb works', async () => {
  const { client } = await backend();
  const { id } = await client.post('/todos', { body: { title: 'Jam' } });
  const request = { params: { id } };
  await client.put('/todos/:id', { ...request, body: { title: 'Honey', done: false } });
  await client.patch('/todos/:id', { ...request, body: { done: true } });
  expect(await client.get('/todos/:id', request)).toEqual({ id, title: 'Honey', done: true });
  expect(await client.head('/todos/:id', request)).toBeUndefined();
  await client.delete('/todos/:id', request);
  await expect(client.get('/todos/:id', request)).rejects.toThrow('GET /todos/4 failed: 404 Not Found');
});

test.each([
  [{ id: [1, 3] }, [1, 3]],
  [{ done: false, title: undefined }, [1, 3]],
  [{ title: 'Milk & tea' }, [1]],
  [{ q: 'é' }, [2]],
])('the query %j is understood', async (query, ids) => {
  const { client } = await backend();
  expect((await client.get('/todos', { query })).map(({ id }) => id)).toEqual(ids);
});

test('a refresh gets a 304 and keeps the data, and after a write gets the new list', async () => {
  const { client, answers } = await backend();
  const list = watch(observeFetch(client, '/todos'));
  const before = await client.read('/todos');
  await list.state.refetch();
  expect(list.state).toMatchObject({ status: 'SUCCESS', statusCode: 200 });
  expect(list.state.data).toBe(before);

  await client.patch('/todos/1', { body: { done: true } });
  const after = await client.read('/todos');
  expect(after[0].done).toBe(true);
  expect(after[1]).toBe(before[1]);
  await expect
    .poll(() => answers, { timeout: 20_000 })
    .toEqual(['GET /api/todos 200', 'GET /api/todos 304', 'PATCH /api/todos/1 200', 'GET /api/todos 200']);
});
