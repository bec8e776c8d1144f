import { setTimeout as wait } from 'node:timers/promises';
import { Hono } from 'hono';
import { z } from 'zod';
import { type Attachment, MAX_FILE_BYTES } from '../../api/model';
import { checked, problem } from './problem';

const KEPT = 5;
const BYTES_PER_MS = 10_000;
const CHUNK_BYTES = 256_000;

/** Files in memory, the latest five. They travel at 10 MB/s: loopback is too quick for a progress bar. */
export function fileRoutes(): Hono {
  let files = [{ id: 1, name: 'Dock survey.csv', content: Buffer.alloc(24_000_000, 'dock,bikes\n') }];
  let lastId = files.length;
  const describe = ({ id, name, content }: (typeof files)[number]): Attachment => ({ id, name, bytes: content.length });

  return new Hono()
    .get('/files', (c) => c.json(files.map(describe)))
    .post('/files', checked('query', z.object({ name: z.string().min(1).max(255) })), async (c) => {
      const length = Number(c.req.header('content-length'));
      if (Number.isNaN(length)) throw problem(411, 'An upload needs a Content-Length.');
      if (length > MAX_FILE_BYTES) throw problem(413, `A file may have ${MAX_FILE_BYTES / 1e6} MB at most.`);

      const chunks: Uint8Array[] = [];
      for await (const chunk of paced(c.req.raw.body ?? [])) chunks.push(chunk);
      const file = { id: ++lastId, name: c.req.valid('query').name, content: Buffer.concat(chunks) };
      if (file.content.length < length) throw problem(400, 'The upload was cut short.');
      files = [file, ...files].slice(0, KEPT);
      return c.json(describe(file), 201);
    })
    .get('/files/:id', (c) => {
      const file = files.find(({ id }) => id === Number(c.req.param('id')));
      if (!file) throw problem(404, 'That file is gone.');
      const chunks = paced(slices(file.content));
      const body = new ReadableStream<Uint8Array>({
        async pull(controller) {
          const { done, value } = await chunks.next();
          if (done) controller.close();
          else controller.enqueue(value);
        },
      });
      return c.body(body, 200, {
        'content-type': 'application/octet-stream',
        'content-length': String(file.content.length),
        'content-disposition': `attachment; filename*=UTF-8''${encodeFilename(file.name)}`,
      });
    });
}

async function* paced(chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>): AsyncGenerator<Uint8Array, void> {
  for await (const chunk of chunks) {
    await wait(chunk.length / BYTES_PER_MS);
    yield chunk;
  }
}

function* slices(content: Buffer): Generator<Uint8Array> {
  for (let start = 0; start < content.length; start += CHUNK_BYTES) yield content.subarray(start, start + CHUNK_BYTES);
}

/** RFC 8187 forbids four characters that `encodeURIComponent` lets through. */
function encodeFilename(name: string): string {
  return encodeURIComponent(name).replace(/['()*]/g, (character) => `%${character.charCodeAt(0).toString(16)}`);
}
