// `tsc` checks this file: a wrong call that compiles fails it.
import type { RequestError } from '@roundtrip/core';
import { expectTypeOf } from 'vitest';
import { client } from '../src/toggle-request';

expectTypeOf<RequestError['body']>().toEqualTypeOf<{ code: 'BUSY' | 'QUOTA' } | undefined>();

client.get('/teams', { meta: { version: 2 } });
// @ts-expect-error: the app has no such option
client.get('/teams', { meta: { edition: 2 } });
