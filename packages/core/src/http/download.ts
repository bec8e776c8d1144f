import type { Attempt } from './deadline';
import type { Progress } from './request';

/**
 * Reads a body into chunks, telling `onProgress` of each. It throws a RangeError, and closes the connection, as soon
 * as the body is known to be over `limit` bytes. It also stops once `attempt` has aborted, which a transport may not heed.
 */
export async function download(
  reader: ReadableStreamDefaultReader<Uint8Array<ArrayBuffer>>,
  headers: Record<string, string>,
  limit: number,
  attempt: Attempt,
  onProgress: ((progress: Progress) => void) | undefined,
): Promise<Uint8Array<ArrayBuffer>[]> {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  // Content-Length counts compressed bytes, and we count them unpacked.
  let total = (!headers['content-encoding'] && Number(headers['content-length'])) || undefined;
  let loaded = 0;
  while ((total ?? loaded) <= limit) {
    const { done, value } = await reader.read();
    if (done) return chunks;
    if (attempt.aborted) break;
    chunks.push(value);
    loaded += value.length;
    // A cross-origin reply hides Content-Encoding, so passing Content-Length may be the only sign of compression.
    if (total && loaded > total) total = undefined;
    onProgress?.({ loaded, total });
  }
  reader.cancel().catch(() => {});
  throw tooLarge(limit);
}

/** What is thrown for a body of more than `limit` bytes. */
export function tooLarge(limit: number): RangeError {
  return new RangeError(`the reply is over maxResponseBytes (${limit})`);
}

/** The chunks as one array of bytes. */
export function concat(chunks: Uint8Array<ArrayBuffer>[]): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(chunks.reduce((size, chunk) => size + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}
