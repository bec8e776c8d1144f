import { Readable } from 'node:stream';
import { createClient } from '@roundtrip/core';
import type { Sample } from '../probe/measure';
import { chunks, Meter, serve } from './flow';

/** Memory while a download of `bytes` is read as a `'response'`. */
export default async function download(bytes: number): Promise<Sample> {
  const baseUrl = await serve((_request, response) => {
    response.writeHead(200, { 'content-type': 'application/octet-stream', 'content-length': bytes });
    Readable.from(chunks(bytes)).pipe(response);
  });
  const meter = new Meter(bytes);
  const response = await createClient({ baseUrl }).get<Response>('/file', { responseType: 'response' });
  for await (const chunk of response.body ?? []) meter.count(chunk.length);
  return meter.sample();
}
