import { zValidator } from '@hono/zod-validator';
import { HTTPException } from 'hono/http-exception';
import type { ContentfulStatusCode } from 'hono/utils/http-status';
import type { ZodType } from 'zod';

/** An error to throw from a route. It answers with problem details (RFC 9457). */
export function problem(status: ContentfulStatusCode, detail: string): HTTPException {
  const headers = { 'content-type': 'application/problem+json' };
  return new HTTPException(status, { res: Response.json({ status, detail }, { status, headers }) });
}

/** Checks a part of the request, and answers 400 with the field's name when it is wrong. The return type is Hono's. */
export function checked<Target extends 'json' | 'query', Schema extends ZodType>(target: Target, schema: Schema) {
  return zValidator(target, schema, (result) => {
    if (result.success) return;
    throw problem(400, result.error.issues.map(({ path, message }) => `${path.join('.')}: ${message}`).join('; '));
  });
}
