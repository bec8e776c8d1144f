import { RequestProvider, useFetch, useRequest } from '@roundtrip/react';
import { Suspense, startTransition, useLayoutEffect, useState } from 'react';
import { expect, test } from 'vitest';
import { heldReactClient, renderStrict, step } from '../support/strict-render';

test('a transition to another client leaves the result on screen its own data', async () => {
  const clients = Object.fromEntries(
    ['ann', 'bob'].map((name) => [name, heldReactClient({ staleTime: Infinity }).client]),
  );
  for (const name in clients) clients[name].setData('/me', name);
  const screen = {};
  const never = new Promise(() => {});
  function Slow({ name }) {
    if (name === 'bob') throw never;
    return null;
  }
  function Me() {
    const result = useFetch('/me');
    useLayoutEffect(() => void Object.assign(screen, { result }));
    return result.status;
  }
  function App() {
    const [name, go] = useState('ann');
    screen.go = go;
    return (
      <RequestProvider client={clients[name]}>
        <Suspense>
          <Me />
          <Slow name={name} />
        </Suspense>
      </RequestProvider>
    );
  }
  renderStrict(<App />);
  await step(() => startTransition(() => screen.go('bob')));
  expect(screen.result.data).toBe('ann');
});

test('useRequest never renders one client’s data under another', async () => {
  const [ann, bob] = [heldReactClient(), heldReactClient()];
  const renders = new Set();
  let send = () => {};
  function Me({ name }) {
    const { data, fetch } = useRequest('/me');
    send = fetch;
    renders.add(`${name}: ${data}`);
    return null;
  }
  const under = ({ client }, name) => (
    <RequestProvider client={client}>
      <Me name={name} />
    </RequestProvider>
  );
  const { rerender } = renderStrict(under(ann, 'ann'));
  await step(send);
  await ann.network.reply('GET /me', 'of ann');
  await step(() => rerender(under(bob, 'bob')));
  await step(send);
  await bob.network.reply('GET /me', 'of bob');
  expect([...renders]).toEqual(['ann: undefined', 'ann: of ann', 'bob: undefined', 'bob: of bob']);
});
