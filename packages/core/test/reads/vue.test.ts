import { type Client, type FetchOptions, observeFetch } from '@roundtrip/core';
import { expect, test } from 'vitest';
import { computed, effectScope, onScopeDispose, ref, shallowRef, watch } from 'vue';
import { heldClient, settle } from '../support/held-transport';

/** A whole Vue binding. */
function useFetch<Data>(client: Client, options: () => FetchOptions<Data>) {
  const observer = observeFetch<Data>(client, options());
  const state = shallowRef(observer.getState());
  onScopeDispose(observer.subscribe((next) => (state.value = next)));
  watch(options, observer.setOptions);
  return state;
}

test('a Vue composable follows its request, refreshes after a write and stops with its scope', async () => {
  const { client, network } = heldClient();
  const id = ref(1);
  const scope = effectScope();
  const text = scope.run(() => {
    const user = useFetch<{ name: string }>(client, () => ({ url: '/users/:id', params: { id: id.value } }));
    return computed(() => user.value.data?.name ?? user.value.status);
  });
  expect(text?.value).toBe('LOADING');
  await network.reply('GET /users/1', { name: 'Ann' });
  expect(text?.value).toBe('Ann');

  id.value = 2;
  await network.reply('GET /users/2', { name: 'Bob' });
  void client.patch('/users/2', { body: { name: 'Rob' } });
  await network.reply('PATCH /users/2');
  await network.reply('GET /users/2', { name: 'Rob' });
  expect(text?.value).toBe('Rob');

  id.value = 3;
  const request = await network.take('GET /users/3');
  scope.stop();
  await settle();
  expect(request.aborted).toBe(true);
});
