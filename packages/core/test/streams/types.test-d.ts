import { createClient, observeStream, type RequestError, type StreamMessage, stream } from '@roundtrip/core';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';

const client = createClient();

test('a schema types the messages', () => {
  expectTypeOf(stream(client, { url: '/a', schema: z.number() })).toEqualTypeOf<AsyncIterable<StreamMessage<number>>>();
});

test('data is the latest message, or has the type of initial', () => {
  expectTypeOf(observeStream<string>(client, '/a').getState().data).toEqualTypeOf<StreamMessage<string> | undefined>();
  const text = observeStream(client, { url: '/a', initial: '', reduce: (all, { data }) => `${all}${data}` }).getState();
  expectTypeOf(text.data).toEqualTypeOf<string>();
  if (text.status === 'FAILED') expectTypeOf(text.error).toEqualTypeOf<RequestError>();
});

test('a reduce whose value is annotated types data by itself', () => {
  const reduce = (lines: string[], { data }: StreamMessage<string>): string[] => [...lines, data];
  expectTypeOf(observeStream(client, { url: '/a', initial: [], reduce }).getState().data).toEqualTypeOf<string[]>();
});
