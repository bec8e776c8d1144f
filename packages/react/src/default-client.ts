import { type Client, createClient } from '@roundtrip/core';
import { viewOf } from '@roundtrip/core/internal';

function createDefaultClient(): Client {
  const client = createClient();
  viewOf(client).engine.browserOnly = true;
  return client;
}

/** The client of hooks that have no provider's. On a server, where it would serve everybody, it holds nothing. */
export const defaultClient: Client = /* @__PURE__ */ createDefaultClient();
