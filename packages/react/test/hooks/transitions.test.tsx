import type { FetchState } from '@roundtrip/core';
import { useFetch } from '@roundtrip/react';
import { Suspense, startTransition, useDeferredValue, useEffect, useState } from 'react';
import { describe, expect, test } from 'vitest';
import { heldReactClient, renderStrict, renderStrictHook, step } from '../support/strict-render';

/** A screen on `/1`, with a transition to `/2` that a sibling holds up until `finish`. */
async function inTransition(show: (result: FetchState<string>) => string | undefined = ({ data }) => data) {
  const { client, network } = heldReactClient({ staleTime: Infinity });
  const calls: string[] = [];
  const screen = { go: (_: number) => {}, result: undefined as unknown as FetchState<string> };
  let release: (() => void) | undefined;
  const code = new Promise<void>((resolve) => (release = resolve));

  function Slow({ id }: { id: number }) {
    if (id === 2 && release) throw code;
    return null;
  }
  function Screen() {
    const [id, go] = useState(1);
    const result = useFetch<string>({ url: `/${id}`, onSuccess: (data) => calls.push(`${id} ${data}`) });
    useEffect(() => void Object.assign(screen, { go, result }));
    return (
      <Suspense fallback="fallback">
        {id} {show(result)}
        <Slow id={id} />
      </Suspense>
    );
  }
  const { text } = renderStrict(<Screen />, client);
  await network.reply('GET /1', 'one');
  await step(() => startTransition(() => screen.go(2)));
  const finish = () =>
    step(() => {
      release?.();
      release = undefined;
    });
  return { client, network, calls, screen, text, finish };
}

describe('while a transition is pending', () => {
  test('the old screen stays, and the new request goes only when it commits', async () => {
    const { network, text, finish } = await inTransition();
    expect([text(), await network.sent()]).toEqual(['1 one', ['GET /1']]);
    await finish();
    await network.reply('GET /2', 'two');
    expect(text()).toBe('2 two');
  });

  test('the old screen follows its own request, with its own functions and callbacks', async () => {
    const { network, calls, screen, text } = await inTransition();
    await step(screen.result.refetch);
    await network.reply('GET /1', 'newer');
    expect([text(), calls]).toEqual(['1 newer', ['1 one', '1 newer']]);
  });

  test('a field that the old screen first reads now is of its own request', async () => {
    const { screen } = await inTransition(() => 'nothing read');
    expect(screen.result.data).toBe('one');
  });

  test('one that is given up sends nothing', async () => {
    const { network, screen, text, finish } = await inTransition();
    await step(() => screen.go(1));
    await finish();
    expect([text(), await network.sent()]).toEqual(['1 one', ['GET /1']]);
  });

  test('data that arrives for the new request shows when it commits', async () => {
    const { client, network, text, finish } = await inTransition();
    await step(() => client.setData('/2', 'two'));
    await finish();
    expect([text(), await network.sent()]).toEqual(['2 two', ['GET /1']]);
  });
});

test('a deferred value never pairs one request with the data of another', async () => {
  const { client, network } = heldReactClient();
  const hook = renderStrictHook(
    (given: number) => {
      const id = useDeferredValue(given);
      return { id, data: useFetch<number>(`/${id}`).data };
    },
    client,
    1,
  );
  await network.reply('GET /1', 1);
  hook.rerender(2);
  await network.reply('GET /2', 2);
  expect(hook.result).toEqual({ id: 2, data: 2 });
  expect(hook.renders.filter(({ id, data }) => data !== undefined && data !== id)).toEqual([]);
});

test('a render that never commits sends nothing and leaves nothing behind', async () => {
  const { client, network } = heldReactClient();
  const never = new Promise(() => {});
  function Stuck(): never {
    useFetch('/x');
    throw never;
  }
  const { text } = renderStrict(
    <Suspense fallback="fallback">
      <Stuck />
    </Suspense>,
    client,
  );
  const events: unknown[] = [];
  client.subscribe((event) => events.push(event));
  await step(client.remove);
  expect([text(), await network.sent(), events]).toEqual(['fallback', [], []]);
});
