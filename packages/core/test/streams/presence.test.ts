import { observeStream } from '@roundtrip/core';
import { beforeEach, expect, test } from 'vitest';
import { heldClient } from '../support/held-transport';
import { fakeClock, watch } from '../support/watch';

beforeEach(fakeClock);

test('a stream that waits to reconnect does so as soon as the network returns', async () => {
  let report = (_change) => {};
  const { client, network } = heldClient({
    presence(given) {
      report = given;
      return () => {};
    },
  });
  watch(observeStream(client, '/events'));
  const headers = { 'content-type': 'text/event-stream' };
  await network.reply('GET /events', new Response('retry: 60000\ndata: a\n\n', { headers }));

  report('focus');
  expect(await network.sent()).toHaveLength(1);
  report('reconnect');
  expect(await network.sent()).toHaveLength(2);
});
