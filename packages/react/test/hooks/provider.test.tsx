import { type Client, createClient } from '@roundtrip/core';
import {
  defaultClient,
  Fetch,
  RequestProvider,
  removeCachedRequests,
  resetCache,
  useClient,
  useFetch,
  useRequest,
} from '@roundtrip/react';
import { beforeEach, describe, expect, test } from 'vitest';
import { fakeClock } from '../../../core/test/support/watch';
import { elapse, heldReactClient, renderStrict, renderStrictHook, step, until } from '../support/strict-render';
import { API, serveTodos, type Todo } from '../support/todo-api';

const api = serveTodos();

beforeEach(() => defaultClient.remove());

function Echo({ names }: { names: string[] }) {
  const { data } = useFetch<Record<string, string>>(`${API}/headers`);
  return <p>{data ? names.map((name) => data[name] ?? '-').join() : '?'};</p>;
}

function Value({ url = '/x' }: { url?: string }) {
  const { data, status } = useFetch<string>(url);
  return <p>{data ?? status}</p>;
}

describe('without a provider', () => {
  test('the hooks use defaultClient', async () => {
    const app = renderStrictHook(() => ({ client: useClient(), todo: useFetch<Todo>(`${API}/todos/1`).data }));
    await until(() => expect(app.result.todo?.title).toBe('Milk'));
    expect(app.result.client).toBe(defaultClient);
    expect(defaultClient.getData(`${API}/todos/1`)).toBe(app.result.todo);
  });

  test('resetCache loads again what is on screen', async () => {
    const todo = renderStrictHook(() => useFetch<Todo>(`${API}/todos/1`));
    await until(() => expect(todo.result.status).toBe('SUCCESS'));
    api.todos[0].title = 'Tea';
    await step(resetCache);
    await until(() => expect(todo.result.data?.title).toBe('Tea'));
  });
});

describe('providers', () => {
  test('nest, inner over outer, and other headers mean other data', async () => {
    const echo = <Echo names={['a', 'b', 'c']} />;
    const { text } = renderStrict(
      <RequestProvider headers={{ a: 'outer', b: 'outer', c: 'outer' }}>
        {echo}
        <RequestProvider headers={{ B: 'inner', c: undefined }}>{echo}</RequestProvider>
      </RequestProvider>,
    );
    await until(() => expect(text()).toBe('outer,outer,outer;outer,inner,-;'));
  });

  test('with a client of their own start afresh from it', async () => {
    const { text } = renderStrict(
      <RequestProvider headers={{ a: 'outer' }}>
        <RequestProvider client={createClient({ headers: { b: 'own' } })}>
          <Echo names={['a', 'b']} />
        </RequestProvider>
      </RequestProvider>,
    );
    await until(() => expect(text()).toBe('-,own;'));
  });

  test('ask again for new headers, and never show the data of the old', async () => {
    const app = (user: string) => (
      <RequestProvider headers={{ user }}>
        <Echo names={['user']} />
      </RequestProvider>
    );
    const { text, rerender } = renderStrict(app('ann'));
    await until(() => expect(text()).toBe('ann;'));
    rerender(app('bob'));
    expect(text()).toBe('?;');
    await until(() => expect(text()).toBe('bob;'));
  });

  test('give useClient a view that has their headers and shares their entries', async () => {
    let view!: Client;
    function Child() {
      view = useClient();
      return <Echo names={['user']} />;
    }
    const { text } = renderStrict(
      <RequestProvider client={createClient({ baseUrl: API })} headers={{ user: 'ann' }}>
        <Child />
      </RequestProvider>,
    );
    await until(() => expect(text()).toBe('ann;'));
    expect(await view.get('/headers')).toMatchObject({ user: 'ann' });
    await step(() => view.setData('/headers', { user: 'set' }));
    expect(text()).toBe('set;');
  });

  test('give defaults, over those of the client and under those of the hook', async () => {
    const { client, network } = heldReactClient({ fetchPolicy: 'network-only' });
    renderStrict(
      <RequestProvider defaults={{ fetchPolicy: 'cache-only' }}>
        <RequestProvider defaults={{ staleTime: 1 }}>
          <Value url="/inherits" />
          <Fetch url="/own" fetchPolicy="cache-first">
            {() => null}
          </Fetch>
        </RequestProvider>
      </RequestProvider>,
      client,
    );
    expect(await network.sent()).toEqual(['GET /own']);
  });

  test('with inline props keep their view, send nothing more, and run the latest callbacks in order', async () => {
    const calls: string[] = [];
    const views = new Set<Client>();
    const { client, network } = heldReactClient({ onSuccess: () => calls.push('client') });
    function Child({ age }: { age: string }) {
      views.add(useClient());
      useFetch({ url: '/x', onSuccess: () => calls.push(`${age} hook`) });
      return null;
    }
    const app = (age: string) => (
      <RequestProvider
        headers={{ a: '1' }}
        defaults={{ retry: { limit: 1 }, onSuccess: () => calls.push(`${age} outer`) }}
      >
        <RequestProvider defaults={{ onSuccess: () => calls.push(`${age} inner`) }}>
          <Child age={age} />
        </RequestProvider>
      </RequestProvider>
    );
    const { rerender } = renderStrict(app('old'), client);
    await step();
    rerender(app('new'));
    await network.reply('GET /x', 1);
    expect(calls).toEqual(['client', 'new outer', 'new inner', 'new hook']);
    expect([views.size, network.requests.length]).toEqual([1, 1]);
  });

  test('start polling when they gain a function for it, though the child does not render for itself', async () => {
    fakeClock();
    const { client, network } = heldReactClient();
    const child = <Value />;
    const { rerender } = renderStrict(<RequestProvider defaults={{}}>{child}</RequestProvider>, client);
    await network.reply('GET /x', 1);
    rerender(<RequestProvider defaults={{ pollingInterval: () => 100 }}>{child}</RequestProvider>);
    await elapse(100);
    expect(await network.sent()).toEqual(['GET /x', 'GET /x']);
  });

  test('move the hooks to another client, with nothing of the old one', async () => {
    const [ann, bob] = [heldReactClient(), heldReactClient()];
    let send = () => {};
    function Child() {
      const read = useFetch({ url: '/me', keepPreviousData: true });
      const { data, fetch } = useRequest('/secret');
      send = () => void fetch();
      return `${read.data} ${data}`;
    }
    const app = (client: Client) => (
      <RequestProvider client={client}>
        <Child />
      </RequestProvider>
    );
    const { text, rerender } = renderStrict(app(ann.client));
    await step(() => send());
    await ann.network.reply('GET /me', 'ann');
    await ann.network.reply('GET /secret', 'hers');
    rerender(app(bob.client));
    expect(text()).toBe('undefined undefined');
    await step(() => send());
    expect((await bob.network.sent()).sort()).toEqual(['GET /me', 'GET /secret']);
  });
});

describe('removeCachedRequests and resetCache', () => {
  const URLS = ['/todos?page=1', '/todos/1', '/users', '/a.b', '/a-b'].map((path) => API + path);
  const left = (client: Client) => URLS.filter((url) => client.getData(url)).map((url) => url.slice(API.length));
  function filled(client = createClient({ baseUrl: API })) {
    for (const url of URLS) client.setData(url, 1);
    return client;
  }

  test.each([
    ['odo', ['/users', '/a.b', '/a-b']],
    ['todos?page', ['/todos/1', '/users', '/a.b', '/a-b']],
    ['a.b', ['/todos?page=1', '/todos/1', '/users', '/a-b']],
    ['api.test/users', ['/todos?page=1', '/todos/1', '/a.b', '/a-b']],
    [/\d$/, ['/users', '/a.b', '/a-b']],
  ])('%s is dropped from defaultClient and from a mounted client', (match, expected) => {
    const client = filled();
    filled(defaultClient);
    renderStrict(null, client);
    removeCachedRequests(match);
    expect([left(client), left(defaultClient)]).toEqual([expected, expected]);
  });

  test('a client counts for as long as one of its providers is mounted', () => {
    const client = filled();
    const [first, second] = [renderStrict(null, client), renderStrict(null, client)];
    first.unmount();
    resetCache();
    expect(left(client)).toEqual([]);
    second.unmount();
    filled(client);
    resetCache();
    expect(left(client)).toHaveLength(URLS.length);
  });
});
