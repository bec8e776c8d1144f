import type { Client, Filter } from '@roundtrip/core';
import { viewOf } from '@roundtrip/core/internal';
import { defaultClient } from './default-client';

/** One holder for each mounted provider that was given a client. */
export const mountedProviders: Set<{ client: Client }> = /* @__PURE__ */ new Set();

function removeEverywhere(filter?: Filter): void {
  const clients = [defaultClient, ...[...mountedProviders].map(({ client }) => client)];
  const byCache = new Map(clients.map((client) => [viewOf(client).engine, client]));
  for (const client of byCache.values()) client.remove(filter);
}

/** Drops the entries whose URL holds `match`, from `defaultClient` and the clients of mounted providers. */
export function removeCachedRequests(match: string | RegExp): void {
  removeEverywhere(typeof match === 'string' ? new RegExp(match.replace(/[^\w\s]/g, '\\$&')) : match);
}

/** Drops every entry of `defaultClient` and of the clients of mounted providers. */
export function resetCache(): void {
  removeEverywhere();
}
