import type { MiddlewareHandler } from 'hono';

const KEPT = 1000;

/** Runs a write once for each `Idempotency-Key`. A repeat gets the first reply, and waits for it if need be. */
export function idempotency(): MiddlewareHandler {
  const replies = new Map<string, Promise<() => Response>>();

  return async (c, next) => {
    const key = c.req.header('idempotency-key');
    if (!key) return next();

    const earlier = replies.get(key);
    if (earlier) return (await earlier)();

    const reply = next().then(async () => {
      const { status, headers } = c.res;
      // A server error settles nothing, so the next try runs the write.
      if (status >= 500) replies.delete(key);
      const body = await c.res.clone().text();
      return () => new Response(body || null, { status, headers });
    });
    replies.set(key, reply);
    const [oldest = key] = replies.keys();
    if (replies.size > KEPT) replies.delete(oldest);
    await reply;
  };
}
