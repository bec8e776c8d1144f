import { type ClientOptions, createClient } from '@roundtrip/core';
import { BASE, settle } from './held-transport';

type Chunk = string | Uint8Array;

const bytesOf = (chunk: Chunk): Uint8Array => (typeof chunk === 'string' ? new TextEncoder().encode(chunk) : chunk);

/** `content` in pieces of `size` bytes. */
export function cut(content: Chunk, size: number): Uint8Array[] {
  const bytes = bytesOf(content);
  return Array.from({ length: Math.ceil(bytes.length / size) }, (_, at) => bytes.slice(at * size, (at + 1) * size));
}

/** A client whose every request is answered with exactly these chunks. `type` is the content type, if any. */
export function replying(
  content: Chunk | Chunk[],
  type?: string,
  { status, headers }: { status?: number; headers?: Record<string, string> } = {},
  options?: ClientOptions,
) {
  const transport = async (): Promise<Response> => {
    const chunks = [content].flat().values();
    const body = new ReadableStream({
      pull(controller) {
        const { done, value } = chunks.next();
        if (done) controller.close();
        else controller.enqueue(bytesOf(value));
      },
    });
    return new Response(body, { status, headers: { ...(type && { 'content-type': type }), ...headers } });
  };
  return createClient({ baseUrl: BASE, retry: false, transport, ...options });
}

/** A reply whose body the test writes. Each step resolves once the client has taken it in. */
export function openBody(type = 'text/event-stream', wait: () => Promise<void> = settle) {
  let controller: ReadableStreamDefaultController;
  const step = (act: () => void): Promise<void> => {
    if (!source.cancelled) act();
    return wait();
  };
  const body = new ReadableStream({
    start(given) {
      controller = given;
    },
    cancel() {
      source.cancelled = true;
    },
  });
  const source = {
    response: new Response(body, { headers: { 'content-type': type } }),
    cancelled: false,
    write: (chunk: Chunk) => step(() => controller.enqueue(bytesOf(chunk))),
    end: () => step(() => controller.close()),
    breakOff: () => step(() => controller.error(new TypeError('terminated'))),
  };
  return source;
}

/** Reads a stream in the background. `items` grows as it does, and `done` resolves with its error, if any. */
export function drain<Item>(source: AsyncIterable<Item>) {
  const items: Item[] = [];
  const read = async (): Promise<void> => {
    for await (const item of source) items.push(item);
  };
  return { items, done: read().catch((error: unknown) => error) };
}

/** All the items of a stream. */
export async function collect<Item>(source: AsyncIterable<Item>): Promise<Item[]> {
  const { items, done } = drain(source);
  const error = await done;
  if (error) throw error;
  return items;
}
