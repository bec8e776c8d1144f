// @vitest-environment node
import { SuspenseFetch, useFetch } from '@roundtrip/react';
import { Suspense } from 'react';
import { expect, test } from 'vitest';
import { settle } from '../../../core/test/support/held-transport';
import { serve, streamPage, tableClient } from '../support/server-pages';

function Profile() {
  const me = useFetch('/me');
  const orders = useFetch({ url: '/orders', preventRequest: !me.data });
  return `${me.data} ${orders.data}`;
}

const streamed = (
  <main>
    <Suspense>
      <SuspenseFetch url="/me">{({ data }) => data}</SuspenseFetch>
    </Suspense>
    <Suspense>
      <SuspenseFetch url="/missing">{() => null}</SuspenseFetch>
    </Suspense>
  </main>
);

/** Renders a page for each of `count` users at once. `replies` get a weak hold on all the data that was fetched. */
function renderForMany(count, replies) {
  return Promise.all(
    Array.from({ length: count }, async (_, user) => {
      const answer = async (path, init) => {
        // Replies overtake each other, in an order that is the same in every run.
        for (let turn = (user * 7 + path.length) % 5; turn > 0; turn--) await settle();
        return new Headers(init.headers).get('x-user');
      };
      const keep = async (request, next) => {
        const reply = await next(request);
        const data = [reply.data];
        replies.push(new WeakRef(data));
        return { ...reply, data };
      };
      const { client } = tableClient(
        { '/me': answer, '/orders': answer },
        { headers: { 'x-user': `user-${user}` }, interceptors: [keep] },
      );
      if (user % 2) return streamPage(client, streamed).done;
      const { html, script } = await serve(client, <Profile />);
      return html + script;
    }),
  );
}

test('500 interleaved pages hold only their own user, and leave no data or timer behind', async () => {
  const timers = () => process.getActiveResourcesInfo().filter((kind) => kind === 'Timeout').length;
  const before = timers();
  const replies = [];
  const pages = await renderForMany(500, replies);
  expect(pages.map((page) => [...new Set(page.match(/user-\d+/g))])).toEqual(pages.map((_, user) => [`user-${user}`]));
  expect(replies).toHaveLength(750);

  // React itself remembers the context of the page that it rendered last.
  await renderForMany(2, []);
  await settle();
  globalThis.gc();
  expect(replies.filter((reply) => reply.deref()).length).toBe(0);
  expect(timers()).toBeLessThanOrEqual(before);
});
