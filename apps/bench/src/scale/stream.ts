import { Readable } from 'node:stream';
import { createClient, stream } from '@roundtrip/core';
import { range, type Sample, verify } from '../probe/measure';
import { Meter, serve } from './flow';

const BATCH = 500;
const FORMATS = {
  events: { type: 'text/event-stream', frame: (json: string): string => `data: ${json}\n\n` },
  lines: { type: 'application/x-ndjson', frame: (json: string): string => `${json}\n` },
};

/** Memory while `count` messages of about 100 bytes are read from a source that sends as fast as it is let. */
export default async function messages(format: keyof typeof FORMATS, count: number): Promise<Sample> {
  const { type, frame } = FORMATS[format];
  const text = 'x'.repeat(75);
  function* batches(): Generator<string> {
    for (let sent = 0; sent < count; sent += BATCH) {
      yield range(BATCH, sent)
        .map((id) => frame(JSON.stringify({ id, text })))
        .join('');
    }
  }
  const baseUrl = await serve((_request, response) => {
    Readable.from(batches()).pipe(response.writeHead(200, { 'content-type': type }));
  });

  const meter = new Meter(count);
  let expectedId = 0;
  for await (const { data } of stream(createClient({ baseUrl }), { url: '/messages', reconnect: false })) {
    verify((typeof data === 'string' ? JSON.parse(data) : data).id === expectedId++, 'the messages in order');
    meter.count(1);
  }
  return meter.sample();
}
