import { createOutbox } from '@roundtrip/core';
import { mount, unmount } from 'svelte';
import { expect, onTestFinished, test, vi } from 'vitest';
import { heldClient } from '../../../../packages/core/test/support/held-transport';
import Awaits from '../support/Awaits.svelte';
import { forbidWarnings, pageFor } from '../support/binding';
import { svelteBinding } from '../support/bindings.svelte';
import Feed from '../support/Feed.svelte';

function showFeed() {
  forbidWarnings();
  const { client, network } = heldClient();
  const outbox = createOutbox(client, { storage: localStorage });
  const target = document.createElement('div');
  const app = mount(Feed, { target, props: { client, outbox } });
  onTestFinished(() => unmount(app));
  return { client, network, outbox, text: () => target.querySelector('p').textContent };
}

test('a view that is provided adds its headers', async () => {
  const { headers } = await showFeed().network.take('GET /feed');
  expect(headers['accept-language']).toBe('de');
});

test('sentinelRef is an attachment', async () => {
  const observe = vi.spyOn(IntersectionObserver.prototype, 'observe');
  await showFeed().network.reply('GET /feed', { list: [1], next: 2 });
  expect(observe.mock.lastCall?.[0].tagName).toBe('HR');
});

function showAwaits() {
  forbidWarnings();
  const { client, network } = heldClient();
  const target = document.createElement('div');
  const app = mount(Awaits, { target, props: { client } });
  onTestFinished(() => unmount(app));
  return { network, target };
}

test('a read that is made in a template is followed', async () => {
  const { network, target } = showAwaits();
  await network.reply('GET /users/1', 'Bob');
  expect(target.querySelector('b').textContent).toBe('Bob');
});

test('a request that starts in a template reaches the other readers', async () => {
  const { network, target } = showAwaits();
  await network.reply('GET /me', 'Ann');
  target.querySelector('button').click();
  await network.take('GET /me');
  expect(target.querySelector('p').textContent).toBe('true');
});

test('the outcome of a write can be read after its component has gone', async () => {
  const { network, showHook } = pageFor(svelteBinding);
  const options = () => ({ method: 'POST', url: '/todos' });
  const shown = await showHook('useRequest', options, ({ status }) => status);
  await svelteBinding.step(() => void shown.state().fetch());
  await shown.unmount();
  await network.reply('POST /todos', { id: 1 });
  expect([shown.state().status, shown.state().data]).toEqual(['SUCCESS', { id: 1 }]);
});

test('`readable` follows an outbox', async () => {
  const { client, network, outbox, text } = showFeed();
  await network.take('GET /feed');
  const sent = client.request({ method: 'POST', url: '/todos', outbox });
  await expect.poll(text).toBe('1');
  await network.reply('POST /todos', {});
  await sent;
  await expect.poll(text).toBe('0');
});
