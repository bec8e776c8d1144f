import { useFetch } from '@roundtrip/react';
import { HttpResponse } from 'msw';
import { beforeEach, expect, test } from 'vitest';
import { bareClient, client, exportUser, getEmoji, getHealth, getUser, sharedHeaders } from '../src/use-requests';
import { mockApi } from './support/api';
import { testPage } from './support/page';

const api = mockApi();
const { showHook } = testPage(client);
const lastHeaders = () => ['authorization', 'x-tenant'].map((name) => api.last().headers.get(name));

beforeEach(() => {
  api.on('GET /*', () => ({ name: 'Ada' }));
  sharedHeaders.set('authorization', 'first');
  sharedHeaders.set('x-tenant', 'oslo');
});

test('a route of the enum takes its id, and passes its options on to fetch', async () => {
  const user = await showHook(function useUser() {
    return useFetch(getUser({ params: { id: 7 } }));
  });
  expect([user.state.data, api.sent()]).toEqual([{ name: 'Ada' }, ['GET /users/7']]);
  expect(api.last().credentials).toBe('include');
});

test('an escaped colon stays in the path', async () => {
  await client.request(getEmoji({ params: { size: 16 } }));
  expect(api.sent()).toEqual(['GET /emoji/:smile/16']);
});

test('a changed header goes with every later call', async () => {
  await client.request(getUser({ params: { id: 7 } }));
  expect(lastHeaders()).toEqual(['first', 'oslo']);
  sharedHeaders.set('authorization', 'second');
  await client.request(getEmoji({ params: { size: 16 } }));
  expect(lastHeaders()).toEqual(['second', 'oslo']);
});

test('a request goes without the Authorization header, or without any of the defaults', async () => {
  await client.request(getHealth());
  expect(lastHeaders()).toEqual([null, 'oslo']);
  await bareClient.request(getHealth());
  expect(lastHeaders()).toEqual([null, null]);
});

test('the raw Response comes unread', async () => {
  api.on('GET /users/7/export', () => new HttpResponse('id,name', { status: 202 }));
  const response = await client.read(exportUser({ params: { id: 7 } }));
  expect([response.status, response.bodyUsed, await response.text()]).toEqual([202, false, 'id,name']);
});
