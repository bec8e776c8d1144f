// Which client a component gets, and how helpers outside any component find the clients that are in use.

import { mergeHeaders } from '../http/headers';
import type { HeadersInput } from '../http/request';
import { DEV, warn } from '../platform/development';
import {
  type Client,
  clientFor,
  createClient,
  type Defaults,
  extendView,
  type Filter,
  forgetfulOnServer,
  viewOf,
} from '../seam';

/** The client for hooks without a provider. On a server all users would share it, so there it caches nothing. */
export const defaultClient: Client = /* @__PURE__ */ forgetfulOnServer(/* @__PURE__ */ createClient());

/** For a hook that runs where its framework gives no context, and so gets `defaultClient` in place of the app's. */
export function warnOfLostClient(): void {
  if (DEV)
    warn({ method: '', path: '' }, 'no context', 'its hook was called outside setup, so it has not got your client.');
}

/** One holder for each mounted provider, since two may have the same client. */
const provided = /* @__PURE__ */ new Set<{ client: Client }>();

/** Notes that a provider with `client` is mounted, and returns a function to call when it unmounts. */
export function noteProvider(client: Client): () => void {
  const holder = { client };
  provided.add(holder);
  return () => void provided.delete(holder);
}

/** What a provider gives to the components beneath it. */
export interface ProviderOptions {
  /** Starts afresh from this client. @default the outer provider's, else `defaultClient` */
  client?: Client;
  /** Added to every request beneath. They are part of each read's identity, so a rotating token belongs on the client. */
  headers?: HeadersInput;
  /** Options for every request beneath, over those of the client and of outer providers. */
  defaults?: Omit<Defaults, 'headers'>;
}

/** A provider's headers and defaults as one set of options, if it has any. */
export function defaultsOf({ headers, defaults }: ProviderOptions): Defaults | undefined {
  return headers || defaults ? { ...defaults, ...(headers && { headers }) } : undefined;
}

/** The client that a provider with `options` gives, beneath `parent`. */
export function providedClient(parent: Client, options: Defaults | undefined): Client {
  return options ? clientFor(extendView(viewOf(parent), options)) : parent;
}

/**
 * A summary of a provider's options. While it stays the same, new options can replace the old in the existing view,
 * without updating its hooks.
 */
export function fingerprintOf({ headers, init, ...others }: Defaults): string {
  // An inline object or function is a new one in each render, so only its presence counts.
  const plain = Object.entries(others).map(([name, value]) => [name, Object(value) === value || value]);
  return JSON.stringify([
    typeof headers === 'function' || Object.entries(mergeHeaders(headers)),
    init?.credentials,
    plain.join(),
  ]);
}

function removeEverywhere(filter?: Filter): void {
  const clients = [defaultClient, ...[...provided].map(({ client }) => client)];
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
