import { decodeText } from './charset';
import { concat, download } from './download';
import type { Progress, ResponseType } from './request';

const MAX_TEXT_BYTES = 128 * 2 ** 20;
const JSON_TYPE = /[/+]json$/;
const TEXT_TYPE = /^(text\/|$)|json|[/+-](xml|javascript|urlencoded|yaml)$/;

/** A content type without its parameters, in lower case. Of a header that was sent twice, the first counts. */
export function mediaTypeOf(contentType = ''): string {
  const end = contentType.search(/[;,]/);
  return (end < 0 ? contentType : contentType.slice(0, end)).trim().toLowerCase();
}

/** How a body is to be read. */
export interface Reading {
  responseType?: ResponseType;
  maxResponseBytes?: number;
  onProgress?: (progress: Progress) => void;
}

/**
 * The data of a reply. The body of a failed one is always JSON or text, whatever was asked for.
 * It throws a SyntaxError, with the text as its `cause`, for a body that cannot be understood, and a RangeError for one that is too large.
 */
export function readBody(
  response: Response,
  headers: Record<string, string>,
  reading: Reading,
  signal: AbortSignal,
): Promise<unknown> {
  const type = headers['content-type'] ?? '';
  const media = mediaTypeOf(type);
  const as = response.ok ? (reading.responseType ?? 'auto') : 'error';
  if (as === 'response') return Promise.resolve(response);
  const binary = as === 'blob' || as === 'arraybuffer' || (as === 'auto' && !TEXT_TYPE.test(media));
  const form: Form = { as, type, media, binary };
  const limit = reading.maxResponseBytes ?? (binary ? Infinity : MAX_TEXT_BYTES);
  const { body } = response;
  if (!body?.getReader) return readWhole(response, form, limit);
  return download(body, headers, limit, signal, response.ok ? reading.onProgress : undefined).then((chunks) =>
    fromChunks(chunks, form),
  );
}

/** What a body is, and what it is to become. */
interface Form {
  as: ResponseType | 'error';
  /** The content type, whole and without its parameters. */
  type: string;
  media: string;
  binary: boolean;
}

function fromChunks(chunks: Uint8Array<ArrayBuffer>[], form: Form): unknown {
  const { as, type } = form;
  if (as === 'arraybuffer') return concat(chunks).buffer;
  if (form.binary)
    return as === 'blob' || chunks.some((chunk) => chunk.length) ? new Blob(chunks, { type }) : undefined;
  const bytes = chunks.length === 1 ? (chunks[0] as Uint8Array) : concat(chunks);
  return fromText(decodeText(bytes, type, as !== 'text' && as !== 'error'), form);
}

/** Either there is no body, or this is React Native, which has no response streams and decodes text itself. */
async function readWhole(response: Response, form: Form, limit: number): Promise<unknown> {
  if (form.as === 'arraybuffer') return response.arrayBuffer();
  if (form.binary) return response.blob().then((blob) => (form.as === 'blob' || blob.size ? blob : undefined));
  const text = (await response.text()).replace(/^\ufeff/, '');
  if (text.length > limit) throw new RangeError(`the reply is over maxResponseBytes (${limit})`);
  return fromText(text, form);
}

function fromText(text: string, { as, media: type }: Form): unknown {
  if (as === 'text') return text;
  if (as === 'document') return new DOMParser().parseFromString(text, /xml/.test(type) ? 'text/xml' : 'text/html');
  const isJson = as === 'json' || JSON_TYPE.test(type);
  const start = text.trimStart();
  if (!(isJson ? start : text)) return undefined;
  try {
    if (isJson || /^[[{]/.test(start)) return JSON.parse(start);
  } catch (cause) {
    if (isJson && as !== 'error' && start[0] !== '<') {
      throw new SyntaxError(`the reply is not valid JSON: ${(cause as Error).message}`, { cause: text });
    }
  }
  const isPage = start[0] === '<' && (isJson || /html/i.test(type) || /^<(!doctype )?html/i.test(start));
  if (isPage && as !== 'error') {
    throw new SyntaxError("the reply is an HTML page: check the URL, or use responseType 'text'", { cause: text });
  }
  return text;
}
