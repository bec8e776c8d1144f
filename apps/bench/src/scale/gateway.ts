import { Readable } from 'node:stream';
import { createClient } from '@roundtrip/core';
import { createGateway } from '@roundtrip/core/server';
import { type Sample, verify } from '../probe/measure';
import { chunks, Meter, serve } from './flow';

/** Memory while a body of `bytes` passes through a gateway, `'up'` to the API or `'down'` from it. */
export default async function gateway(direction: 'up' | 'down', bytes: number): Promise<Sample> {
  const headers = { 'content-type': 'application/octet-stream' };
  const baseUrl = await serve((request, response) => {
    if (direction === 'down') Readable.from(chunks(bytes)).pipe(response.writeHead(200, headers));
    else request.on('data', (chunk) => meter.count(chunk.length)).on('end', () => response.end());
  });
  const forward = createGateway({
    client: createClient({ baseUrl }),
    prefix: '/api',
    allow: ['GET /file', 'PUT /file'],
  });

  const source = chunks(bytes);
  const body = new ReadableStream({
    pull(controller) {
      const { done, value } = source.next();
      if (done) controller.close();
      else controller.enqueue(value);
    },
  });
  const upload = { method: 'PUT', headers, body, duplex: 'half' };
  const meter = new Meter(bytes);
  const response = await forward(new Request('http://app.invalid/api/file', direction === 'up' ? upload : {}));
  verify(response.ok, `the gateway forwards the request, not ${response.status}`);
  for await (const chunk of response.body ?? []) meter.count(chunk.length);
  return meter.sample();
}
