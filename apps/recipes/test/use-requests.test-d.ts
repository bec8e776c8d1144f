// `tsc` checks this file: a wrong call that compiles fails it.
import type { Result } from '@roundtrip/core';
import { expectTypeOf } from 'vitest';
import { client, exportUser, getEmoji, getUser } from '../src/use-requests';

getUser({ params: { id: 1 } });
// @ts-expect-error: the id is missing
getUser();
// @ts-expect-error: the route has no such value
getUser({ params: { name: 'Ada' } });

getEmoji({ params: { size: 16 } });
// @ts-expect-error: an escaped colon is no placeholder
getEmoji({ params: { size: 16, smile: 'yes' } });

expectTypeOf(client.request(exportUser({ params: { id: 1 } }))).resolves.toEqualTypeOf<Result<Response>>();
