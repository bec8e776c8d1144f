import {
  provideClient,
  roundtrip,
  useClient,
  useFetch,
  useFetchAll,
  useLoadMore,
  useRequest,
  useSuspenseFetch,
} from '@roundtrip/vue';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import {
  createApp,
  effectScope,
  getCurrentInstance,
  h,
  isReactive,
  isRef,
  reactive,
  ref,
  Suspense,
  watch,
  watchEffect,
} from 'vue';
import { heldClient, settle } from '../../../../packages/core/test/support/held-transport';
import { forbidWarnings } from '../support/binding';

function mount(client, setup) {
  forbidWarnings();
  const target = document.createElement('div');
  const app = createApp({ setup }).use(roundtrip(client));
  app.mount(target);
  onTestFinished(() => app.unmount());
  return { app, text: () => target.textContent };
}

/** Runs `use` as a Pinia store does: with the app's client, in a scope of its own. */
function inStore(client, use) {
  const scope = effectScope();
  onTestFinished(() => scope.stop());
  const app = createApp({}).use(roundtrip(client));
  return { ...app.runWithContext(() => scope.run(use)), scope };
}

test('the result may be destructured into shallow refs and plain functions', async () => {
  const { client, network } = heldClient();
  const { data, refetch } = inStore(client, () => useFetch('/me'));
  await network.reply('GET /me', { name: 'Ann' });
  expect([isRef(data), isReactive(data.value), typeof refetch]).toEqual([true, false, 'function']);
  expect(data.value).toEqual({ name: 'Ann' });
});

test('the result is an ordinary object of refs: it may be spread, extended or made reactive', async () => {
  const { client, network } = heldClient();
  const { me } = inStore(client, () => ({ me: useFetch('/me') }));
  const extra = ref(1);
  const [wrapped, spread] = [reactive(me), { ...Object.assign(me, { extra }) }];
  await network.reply('GET /me', 'Ann');
  expect([wrapped.data, wrapped.status, spread.data.value, spread.fetching.value]).toEqual([
    'Ann',
    'SUCCESS',
    'Ann',
    false,
  ]);
  expect(spread.data).toBe(me.data);
  expect(spread.extra).toBe(extra);
  expect(me.setData).toBe(me.setData);
});

test('the ref of useFetchAll changes with each state, and keeps the states that did not change', async () => {
  const { client, network } = heldClient();
  const seen = [];
  inStore(client, () => void watch(useFetchAll({ requests: ['/a', '/b'] }), (states) => seen.push(states)));
  await network.reply('GET /a', 'A');
  await network.reply('GET /b', 'B');
  expect(seen.map((states) => states.map(({ data }) => data))).toEqual([
    ['A', undefined],
    ['A', 'B'],
  ]);
  expect(seen[1][0]).toBe(seen[0][0]);
});

test('a store has the client of the app, and a nested scope that of its component', async () => {
  const { client, network } = heldClient();
  const stores = effectScope(true);
  onTestFinished(() => stores.stop());
  mount(client, () => {
    provideClient(useClient().extend({ headers: { 'x-tenant': 'panel' } }));
    // As Pinia sets up a store, when this component is the first to use it.
    getCurrentInstance().appContext.app.runWithContext(() =>
      stores.run(() => effectScope().run(() => useFetch('/store'))),
    );
    effectScope().run(() => useFetch('/own'));
    return () => '';
  });
  expect((await network.take('GET /store')).headers['x-tenant']).toBeUndefined();
  expect((await network.take('GET /own')).headers['x-tenant']).toBe('panel');
});

test('a vnode that is mounted again is not taken for hydration', async () => {
  const { client } = heldClient();
  client.setData('/me', 'Ann');
  const [shown, seen] = [ref(true), []];
  const kept = h({
    setup() {
      seen.push(useFetch('/me').data.value);
      return () => '';
    },
  });
  mount(client, () => () => (shown.value ? h('p', [kept]) : null));
  for (const next of [false, true]) {
    shown.value = next;
    await settle();
  }
  expect(seen).toEqual(['Ann', 'Ann']);
});

test('options may be a ref, or hold refs', async () => {
  const { client, network } = heldClient();
  const [url, id] = [ref('/a'), ref(1)];
  inStore(client, () => [useFetch(url), useFetch({ url: '/users/:id', params: { id } })]);
  await settle();
  url.value = '/b';
  id.value = 2;
  expect(await network.sent()).toEqual(['GET /a', 'GET /users/1', 'GET /b', 'GET /users/2']);
});

test('a read outside any component stops with its scope', async () => {
  const { client, network } = heldClient();
  const { scope } = inStore(client, () => useFetch('/me'));
  const request = await network.take('GET /me');
  scope.stop();
  await settle();
  expect(request.aborted).toBe(true);
});

test('even a synchronous watcher never sees a status without its data', async () => {
  const { client, network } = heldClient();
  const { status, data } = inStore(client, () => useFetch('/me'));
  const seen = [];
  watch(status, () => seen.push([status.value, data.value]), { flush: 'sync' });
  await network.reply('GET /me', 'Ann');
  expect(seen).toEqual([['SUCCESS', 'Ann']]);
});

test('an effect that sends a write does not send it again when the options change', async () => {
  const { client, network } = heldClient();
  const id = ref(1);
  inStore(client, () => {
    const { fetch } = useRequest(() => ({ method: 'POST', url: `/seen/${id.value}` }));
    watchEffect(() => void fetch());
  });
  id.value = 2;
  expect(await network.sent()).toEqual(['POST /seen/1']);
});

test('provideClient counts for its own component and those beneath, over the client of the app', () => {
  const [outer, inner] = [heldClient().client, heldClient().client];
  const seen = [];
  const Child = { setup: () => seen.push(useClient()) && (() => null) };
  mount(outer, () => {
    seen.push(useClient());
    provideClient(inner);
    seen.push(useClient());
    return () => h(Child);
  });
  expect(seen.map((client) => client === inner)).toEqual([false, true, true]);
  expect(seen[0]).toBe(outer);
});

test('sentinelRef on a component watches its element', async () => {
  const observe = vi.spyOn(IntersectionObserver.prototype, 'observe');
  const { client, network } = heldClient();
  const End = { render: () => h('hr') };
  mount(client, () => {
    const { sentinelRef } = useLoadMore({ request: () => '/feed' });
    return () => h(End, { ref: sentinelRef });
  });
  await network.reply('GET /feed', { list: [1], next: 2 });
  expect(observe.mock.lastCall?.[0].tagName).toBe('HR');
});

describe('useSuspenseFetch', () => {
  function suspend(client, options) {
    const User = {
      async setup() {
        const { data, status } = await useSuspenseFetch(options);
        return () => h('p', data.value ?? status.value);
      },
    };
    return mount(client, () => {
      vi.spyOn(console, 'info').mockImplementation(() => {});
      return () => h(Suspense, null, { default: () => h(User), fallback: () => h('p', 'Waiting') });
    });
  }

  test('shows the fallback until there is data, and then follows its request', async () => {
    const { client, network } = heldClient();
    const url = ref('/a');
    const { text } = suspend(client, url);
    await settle();
    expect(text()).toBe('Waiting');
    url.value = '/b';
    await network.reply('GET /b', 'Bob');
    expect(text()).toBe('Bob');
    url.value = '/c';
    await network.reply('GET /c', 'Cy');
    expect(text()).toBe('Cy');
  });

  test('does not wait for the refresh of stale data, or for a prevented read', async () => {
    const { client, network } = heldClient({ staleTime: 0 });
    client.setData('/me', 'Ann');
    const stale = suspend(client, '/me');
    const prevented = suspend(client, { url: '/other', preventRequest: true });
    expect(await network.sent()).toEqual(['GET /me']);
    expect([stale.text(), prevented.text()]).toEqual(['Ann', 'NOT_SEND']);
  });

  test('rejects with a first failure', async () => {
    const { client, network } = heldClient();
    const { result } = inStore(client, () => ({ result: useSuspenseFetch('/me').catch((error) => error.statusCode) }));
    await network.fail('GET /me', 404);
    expect(await result).toBe(404);
  });
});

test('a composable outside setup warns that it has not got the provided client', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const { client } = heldClient();
  createApp({}).use(roundtrip(client));
  expect(useClient()).not.toBe(client);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('outside setup')]]);
});
