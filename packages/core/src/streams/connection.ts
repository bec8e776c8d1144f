import { charsetOf, decoderFor } from '../http/charset';
import { mediaTypeOf } from '../http/decode';
import { concat } from '../http/download';
import { failure, type Subject } from '../http/error';
import type { Reply } from '../http/request';
import { readFailure } from '../http/wire';
import { onAbort } from '../platform/cancellation';
import { eventFormat, jsonFormat, type Resumption } from './formats';
import { LineReader } from './lines';
import type { StreamMessage } from './message';

type Bytes = Uint8Array<ArrayBuffer>;

/** Whether a reply is an event stream. */
export function isEventStream({ headers }: Reply): boolean {
  return mediaTypeOf(headers['content-type']) === 'text/event-stream';
}

/** The unread body of a reply, or `null` where it has none. It throws for a reply that is no stream of messages. */
export function bodyOf(subject: Subject, reply: Reply): ReadableStream<Bytes> | null {
  const { data, statusCode, headers } = reply;
  const { body } = Object(data) as Partial<Response>;
  if (statusCode === 204) return null;
  if (body !== null && !body?.getReader) {
    throw failure(subject, 'usage', 'the reply has no body stream: give the client a transport whose replies do');
  }
  const type = mediaTypeOf(headers['content-type']);
  if (isEventStream(reply) || /json/.test(type)) return body;
  body?.cancel().catch(() => {});
  const reason = `the reply is ${type || 'of no type'}, not text/event-stream or a kind of JSON`;
  throw failure(subject, 'parse', reason, { statusCode, headers });
}

/** Makes the function that turns a body's bytes into text, piece by piece. `undefined` stands for its end. */
function textDecoder(reply: Reply): (bytes: Bytes | undefined) => string {
  const events = isEventStream(reply);
  let start = new Uint8Array();
  let decoder: TextDecoder | undefined;
  return (given) => {
    let bytes = given;
    if (!decoder) {
      // It takes two bytes to know a byte-order mark.
      bytes = start = given ? concat([start, given]) : start;
      if (given && start.length < 2) return '';
      // An event stream is UTF-8 whatever it declares, but the mark of UTF-16 leaves no doubt.
      const plain = events && (start[0] ?? 0) < 0xfe;
      decoder = decoderFor(plain ? 'utf-8' : charsetOf(start, reply.headers['content-type'] ?? ''), !events);
    }
    try {
      return decoder.decode(bytes, { stream: true }) + (given ? '' : decoder.decode());
    } catch {
      throw new SyntaxError(`the stream is not valid ${decoder.encoding}: the server must declare its charset`);
    }
  };
}

/**
 * The messages of one connection, those that arrive together in one batch. Nothing is read before it is asked for, so
 * a slow reader slows the server. It ends early, without an error, when `signal` aborts.
 */
export async function* readMessages(
  subject: Subject,
  reply: Reply,
  body: ReadableStream<Bytes>,
  resumption: Resumption,
  signal: AbortSignal,
): AsyncGenerator<StreamMessage[], void> {
  const batch: StreamMessage[] = [];
  const emit = (message: StreamMessage): void => void batch.push(message);
  const lines = new LineReader(isEventStream(reply) ? eventFormat(resumption, emit) : jsonFormat(emit));
  const decode = textDecoder(reply);
  const reader = body.getReader();
  const close = (): void => void reader.cancel().catch(() => {});
  const unlisten = onAbort(signal, close);
  try {
    for (let ended = false; !ended; ) {
      const { done, value } = await reader.read();
      if (signal.aborted) return;
      ended = done;
      lines.write(decode(value));
      if (done) lines.end();
      if (batch.length) yield batch.splice(0);
    }
  } catch (cause) {
    // What came whole before the fault is not lost.
    if (batch.length) yield batch;
    if (!signal.aborted) throw readFailure(subject, cause, reply);
  } finally {
    unlisten();
    close();
  }
}
