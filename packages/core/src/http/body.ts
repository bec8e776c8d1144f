import { isSearchParams, kindOf } from '../platform/content';
import { encodeFields } from './query';

const isForm = (body: unknown): body is FormData =>
  kindOf(body) === 'FormData' || (typeof FormData !== 'undefined' && body instanceof FormData);

/** Whether `body` can be read only once: a web stream, a Node stream or an async generator. */
export function isStream(body: unknown): boolean {
  return kindOf(body) === 'ReadableStream' || Symbol.asyncIterator in Object(body);
}

function isBinary(body: unknown): boolean {
  return /^(Blob|File|ArrayBuffer)$/.test(kindOf(body)) || ArrayBuffer.isView(body) || isStream(body);
}

/** Whether `body` is or holds a file, which may rightly take long to send. */
export function hasFile(body: unknown): boolean {
  // React Native's FormData cannot be listed, and is mostly used for files.
  return isForm(body) ? !body.values || [...body.values()].some((value) => typeof value !== 'string') : isBinary(body);
}

const sentStreams = /* @__PURE__ */ new WeakSet<object>();

/** The body as `fetch` takes it. It sets or removes the content type in `headers` to match. */
export function encodeBody(body: unknown, headers: Record<string, string>): BodyInit | undefined {
  if (body == null) return undefined;
  const type = headers['content-type'] ?? 'application/json';
  // Only the platform knows the boundary that it will write. And a form is never JSON, whatever a client's default says.
  if (isForm(body) || (isSearchParams(body) && /json/i.test(type))) delete headers['content-type'];
  if (isStream(body)) {
    // A generator that has run would go as an empty body.
    if (sentStreams.has(body)) throw new TypeError('body is a stream that was sent before: make a new one');
    sentStreams.add(body);
  }
  if (typeof body === 'string' || isForm(body) || isSearchParams(body) || isBinary(body)) return body as BodyInit;
  headers['content-type'] = type;
  if (/x-www-form-urlencoded/i.test(type)) return encodeFields(body, 'body');
  if (/^multipart/i.test(type)) throw new TypeError('a multipart body must be a FormData');
  try {
    const json: string | undefined = JSON.stringify(body);
    // A replacer makes writing several times slower, so it runs only where something may have been lost.
    return json && !json.includes('{}') ? json : JSON.stringify(body, refuseLoss);
  } catch (cause) {
    throw new TypeError(`body cannot be written as JSON: ${(cause as Error).message}`);
  }
}

/** JSON would write these as `{}` or not at all, and the data would be lost with no sign. */
function refuseLoss(name: string, value: unknown): unknown {
  const kind = kindOf(value);
  if (/^(Map|Set|Blob|File|FormData|ArrayBuffer|Promise)$/.test(kind) || (!name && typeof value === 'function')) {
    throw new TypeError(`${name || 'it'} is a ${kind}; use plain data, or FormData for files`);
  }
  return value;
}
