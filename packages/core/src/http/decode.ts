import { DEV } from '../platform/development';
import { decodeText } from './charset';
import type { Attempt } from './deadline';
import { concat, download, tooLarge } from './download';
import { messageOf, type Subject } from './error';
import type { JsonCodec } from './json';
import type { Progress, ResponseType } from './request';
import { parseAndWarn } from './warnings';

const MAX_TEXT_BYTES = 2 ** 27;
/** For a binary reply that nobody asked for as a file. */
const MAX_BINARY_BYTES = 2 ** 30;
const JSON_TYPE = /[/+]json$/;
const TEXT_TYPE = /^(text\/|$)|json|[/+-](xml|javascript|urlencoded|yaml)$/;

/** A content type without its parameters, in lower case. */
export function mediaTypeOf(contentType: string): string {
  return contentType
    .replace(/[;,].*/, '')
    .trim()
    .toLowerCase();
}

/**
 * The content type of a reply. If the header was sent twice, the last type wins, as in `fetch`. Earlier values of the
 * same type are appended, because their charset applies when the last has none.
 */
export function contentTypeOf({ 'content-type': header = '' }: Record<string, string>): string {
  if (!header.includes(',')) return header;
  const values = (header.match(/\w[\w.+-]*\/("[^"]*"|[^,])+/g) ?? []).reverse();
  return values.filter((value) => mediaTypeOf(value) === mediaTypeOf(values[0] ?? '')).join();
}

/** Parses JSON text with the `json` option in force. */
export function parseJson(subject: Subject, text: string, json: JsonCodec | undefined): unknown {
  if (json) return json.parse(text);
  return DEV ? parseAndWarn(subject, text) : JSON.parse(text);
}

/** How a body is to be read. */
export interface ReadOptions {
  responseType?: ResponseType;
  /** Whether a reply that is labelled as text is never taken for JSON. */
  byMediaType?: boolean;
  maxResponseBytes?: number;
  json?: JsonCodec;
  onProgress?: (progress: Progress) => void;
}

/**
 * The data of a reply. The body of a failed one is always JSON or text, whatever was asked for. It throws a
 * SyntaxError, with the text as its `cause`, for a body that cannot be understood, and a RangeError for one too large.
 */
export async function readBody(
  subject: Subject,
  response: Response,
  headers: Record<string, string>,
  { responseType = 'auto', byMediaType, maxResponseBytes, json, onProgress }: ReadOptions,
  attempt: Attempt,
): Promise<unknown> {
  const as = response.ok ? responseType : 'error';
  if (as === 'response') return response;
  const type = contentTypeOf(headers);
  const media = mediaTypeOf(type);
  const isFile = as === 'blob' || as === 'arraybuffer';
  const binary = isFile || (as === 'auto' && !TEXT_TYPE.test(media));
  const usualLimit = isFile ? Infinity : binary ? MAX_BINARY_BYTES : MAX_TEXT_BYTES;
  // A reply to HEAD has a Content-Length but no body, so no limit applies.
  const limit = subject.method === 'HEAD' ? Infinity : (maxResponseBytes ?? usualLimit);
  // Without chunks there is no body, or this is React Native, which has no response streams and decodes text itself.
  const reader = response.body?.getReader?.();
  const chunks = reader && (await download(reader, headers, limit, attempt, response.ok ? onProgress : undefined));

  if (as === 'arraybuffer') return chunks ? concat(chunks).buffer : response.arrayBuffer();
  if (binary) {
    const blob = chunks ? new Blob(chunks, { type }) : await response.blob();
    return isFile || blob.size ? blob : undefined;
  }
  const text = chunks
    ? decodeText((chunks.length === 1 && chunks[0]) || concat(chunks), type, as !== 'text' && as !== 'error')
    : (await response.text()).replace(/^\ufeff/, '');
  if (text.length > limit) throw tooLarge(limit);
  if (as === 'text') return text;
  if (as === 'document') return new DOMParser().parseFromString(text, /xml/.test(media) ? 'text/xml' : 'text/html');

  const isJson = as === 'json' || JSON_TYPE.test(media);
  const start = text.trimStart();
  if (!(isJson ? start : text)) return undefined;
  const isWholePage = /^<(!doctype )?html/i.test(start);
  // A whole page is still refused below: far more often than not it is a login page or an app's index.html.
  if (byMediaType && as === 'auto' && media && !isJson && !(media === 'text/html' && isWholePage)) return text;
  try {
    if (isJson || /^[[{]/.test(start)) return parseJson(subject, start, json);
  } catch (cause) {
    if (isJson && as !== 'error' && start[0] !== '<') {
      throw new SyntaxError(`the reply is not valid JSON: ${messageOf(cause)}`, { cause: text });
    }
  }
  const isPage = start[0] === '<' && (isJson || /html/.test(media) || isWholePage);
  if (isPage && as !== 'error') {
    const advice = DEV ? ": check the URL, or use responseType 'text'" : '';
    throw new SyntaxError(`the reply is an HTML page${advice}`, { cause: text });
  }
  return text;
}
