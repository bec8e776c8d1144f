import { SuspenseFetch, useFetch, useSuspenseFetch, useSuspenseFetchAll } from '@roundtrip/react';
import { act, render } from '@testing-library/react';
import { Suspense, startTransition, useState } from 'react';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { browser, flush, forbidWarnings } from '../support/suspense-stage';

forbidWarnings();

const Show = (options) => <p>{`[${useSuspenseFetch(options).data}]`}</p>;

function mount(page, options?) {
  const { client, network, wrapper } = browser(options);
  const within = (children) => <Suspense fallback={<i>…</i>}>{children}</Suspense>;
  const { container, rerender, unmount } = render(within(page), { wrapper });
  // React keeps what a fallback has replaced, hidden.
  const shown = () => [...container.children].filter(({ style }) => style.display !== 'none');
  const text = () =>
    shown()
      .map(({ textContent }) => textContent)
      .join('');
  return { client, network, text, unmount, show: (next) => rerender(within(next)) };
}

test.each([{}, { staleTime: 0 }, { gcTime: 0 }, { fetchPolicy: 'network-only' }, { placeholderData: 'stand-in' }])(
  'it suspends until there is data, with one request, with %o',
  async (options) => {
    const { network, text } = mount(<Show url="/a" {...options} />);
    expect(text()).toBe('…');
    await network.reply('GET /a', 'a');
    expect([text(), await network.sent()]).toEqual(['[a]', ['GET /a']]);
  },
);

test('an empty reply is data', async () => {
  const { network, text } = mount(<Show url="/a" />);
  await network.reply('GET /a', undefined, { status: 204 });
  expect(text()).toBe('[undefined]');
});

test('gcTime: 0 with two suspended siblings makes one request each, however slow the second is', async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  const { client, network, text, unmount } = mount([<Show key="a" url="/a" />, <Show key="b" url="/b" />], {
    gcTime: 0,
  });
  await network.reply('GET /a', 'a');
  vi.setSystemTime(Date.now() + 600_000);
  await network.reply('GET /b', 'b');
  expect([text(), await network.sent()]).toEqual(['[a][b]', ['GET /a', 'GET /b']]);
  unmount();
  await flush();
  expect(client.getData('/a')).toBeUndefined();
});

test('a slow chain of reads in one component asks for each once', async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  const Chain = () => <p>{useSuspenseFetch(useSuspenseFetch(useSuspenseFetch('/a').data).data).data}</p>;
  const { network, text } = mount(<Chain />, { gcTime: 0 });
  for (const [url, next] of Object.entries({ '/a': '/b', '/b': '/c', '/c': 'end' })) {
    vi.setSystemTime(Date.now() + 600_000);
    await network.reply(`GET ${url}`, next);
  }
  expect([text(), network.requests.length]).toEqual(['end', 3]);
});

test('the data of a render that was given up is not held for ever', async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  const { client, network, unmount } = mount(<Show url="/a" />, { gcTime: 0 });
  unmount();
  await network.reply('GET /a', 'a');
  vi.setSystemTime(Date.now() + 61_000);
  expect(client.getData('/a')).toBeUndefined();
});

test('stale data shows at once and is refreshed, and network-only waits on every mount', async () => {
  const { client, network, text, show } = mount(null, { staleTime: 0 });
  client.setData('/a', 'old');
  show(<Show url="/a" />);
  expect(text()).toBe('[old]');
  await network.reply('GET /a', 'new');
  for (const key of ['first', 'second']) {
    show(<Show key={key} url="/a" fetchPolicy="network-only" />);
    expect(text()).toBe('…');
    await network.reply('GET /a', key);
    expect(text()).toBe(`[${key}]`);
  }
  expect(network.requests).toHaveLength(3);
});

test('a transition keeps the old screen, which stays live', async () => {
  let go: (url: string) => void;
  function Page() {
    const [url, setUrl] = useState('/a');
    go = setUrl;
    return <Show url={url} />;
  }
  const { client, network, text } = mount(<Page />, { gcTime: 0 });
  await network.reply('GET /a', 'a');
  await act(async () => startTransition(() => go('/b')));
  await act(async () => client.setData('/a', 'A'));
  expect(text()).toBe('[A]');
  await network.reply('GET /b', 'b');
  expect([text(), await network.sent()]).toEqual(['[b]', ['GET /a', 'GET /b']]);
});

test('a change of request outside a transition never shows the old data', async () => {
  const { network, text, show } = mount(<Show url="/a" />, { keepPreviousData: true });
  await network.reply('GET /a', 'a');
  show(<Show url="/b" />);
  expect(text()).toBe('…');
  await network.reply('GET /b', 'b');
  expect(text()).toBe('[b]');
});

test('useSuspenseFetchAll asks in parallel, and later only for what is new', async () => {
  const All = ({ requests }) => <p>{useSuspenseFetchAll({ requests }).map(({ data }) => data)}</p>;
  const { network, text, show } = mount(<All requests={['/a', '/b']} />, { gcTime: 0 });
  expect(await network.sent()).toEqual(['GET /a', 'GET /b']);
  await network.reply('GET /b', 'b');
  expect(text()).toBe('…');
  await network.reply('GET /a', 'a');
  show(<All requests={['/c', '/b', '/a']} />);
  await network.reply('GET /c', 'c');
  expect([text(), network.requests.length]).toEqual(['cba', 3]);
  show(<All requests={[]} />);
  expect(text()).toBe('');
});

test('suspending tells a mounted reader of the same entry, but not during the render', async () => {
  const Idle = () => <b>{useFetch({ url: '/a', fetchPolicy: 'cache-only' }).data}</b>;
  const Failed = () => <b>{useFetch('/a').status}</b>;
  const page = (late) => [<Idle key="1" />, <Failed key="2" />, <Suspense key="3">{late}</Suspense>];
  const { network, text, show } = mount(page(null));
  await network.fail('GET /a');
  show(page(<Show url="/a" />));
  await network.reply('GET /a', 'a');
  expect(text()).toBe('aSUCCESS[a]');
});

test('a refresh does not suspend, and its failure keeps the data', async () => {
  const page = <SuspenseFetch url="/a">{({ status, data }) => <p>{`${status} ${data}`}</p>}</SuspenseFetch>;
  const { client, network, text } = mount(page);
  await network.reply('GET /a', 'a');
  await act(async () => void client.invalidate());
  expect(text()).toBe('SUCCESS a');
  await network.fail('GET /a');
  expect(text()).toBe('FAILED a');
});

test("a change of scope suspends again, and the old user's reply never shows", async () => {
  const { client, network, text } = mount(<Show url="/me" />, { scope: 'ann' });
  const late = await network.take();
  await act(async () => client.setScope('bob'));
  await late.reply('Ann');
  await network.reply('GET /me', 'Bob');
  expect(text()).toBe('[Bob]');
  await act(async () => client.setScope('cy'));
  expect(text()).toBe('…');
  await network.reply('GET /me', 'Cy');
  expect([text(), network.requests.length]).toEqual(['[Cy]', 3]);
});

test('setData ends the wait', async () => {
  const { client, text } = mount(<Show url="/a" />);
  await flush();
  client.setData('/a', 'set');
  await flush();
  expect(text()).toBe('[set]');
});

test('cached data waits for a schema that has not seen it, with no request', async () => {
  const { client, network, text, show } = mount(null, { staleTime: Infinity });
  client.setData('/a', 'four');
  show(<Show url="/a" schema={z.string().transform(async ({ length }) => length)} />);
  expect([await network.sent(), text()]).toEqual([[], '[4]']);
});

test('onSuccess runs once for each answer, the first too, and not for a cache hit', async () => {
  const onSuccess = vi.fn();
  const { client, network, show } = mount(<Show url="/a" onSuccess={onSuccess} />, { staleTime: Infinity });
  await network.reply('GET /a', 1);
  await act(async () => client.remove());
  await network.reply('GET /a', 2);
  show(<Show key="again" url="/a" onSuccess={onSuccess} />);
  await flush();
  expect(onSuccess.mock.calls.map(([data]) => data)).toEqual([1, 2]);
});

test('a refresh with equal data renders nothing', async () => {
  const body = vi.fn(({ data }) => <p>{data.name}</p>);
  const { client, network } = mount(<SuspenseFetch url="/a">{body}</SuspenseFetch>);
  await network.reply('GET /a', { name: 'a' });
  body.mockClear();
  await act(async () => void client.invalidate());
  await network.reply('GET /a', { name: 'a' });
  expect(body).not.toHaveBeenCalled();
});

test('the result can be spread, and keeps its identity while nothing changes', async () => {
  const results = [];
  const Reader = () => void results.push(useSuspenseFetch('/a'));
  const { network, show } = mount(<Reader />);
  await network.reply('GET /a', 'a');
  const mounted = results.at(-1);
  show(<Reader />);
  expect(results.at(-1)).toBe(mounted);
  expect({ ...mounted }).toMatchObject({ status: 'SUCCESS', data: 'a', transfer: null });
});
