import 'server-only';
import { type Client, createClient } from '@roundtrip/core';

/** A client that talks to the API itself, with the secret. Make one for each page request. */
export function createServerClient(): Client {
  return createClient({
    baseUrl: process.env.API_URL,
    headers: { authorization: `Bearer ${process.env.API_TOKEN}` },
    timeout: 10_000,
  });
}
