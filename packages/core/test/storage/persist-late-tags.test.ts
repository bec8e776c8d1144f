import { expect, test } from 'vitest';
import { persisted, webStorage } from '../support/storages';

test('a tag that a later reader gives an entry reaches its stored record', async () => {
  const storage = webStorage();
  const { client, load, flush } = persisted(storage);
  await load('/todos', ['old']);
  await client.read({ url: '/todos', tags: ['lists'] });
  await flush();
  await client.invalidate({ tag: 'lists' });
  expect(await persisted(storage).peek('/todos')).toBe('asks');
});

test('an entry is stored once a later reader gives it the tag that the filter names', async () => {
  const storage = webStorage();
  const { client, load, flush } = persisted(storage, { filter: { tag: 'offline' } });
  await load('/todos', [1]);
  await client.read({ url: '/todos', tags: ['offline'] });
  await flush();
  expect(await persisted(storage).peek({ url: '/todos', tags: ['offline'] })).toEqual([1]);
});
