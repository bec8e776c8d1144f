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

/** The body as `fetch` takes it. It sets or removes the content type in `headers` to match. */
export function encodeBody(body: unknown, headers: Record<string, string>): BodyInit | undefined {
  if (body == null) return undefined;
  // Only the platform knows the boundary that it will write.
  if (isForm(body)) delete headers['content-type'];
  if (typeof body === 'string' || isForm(body) || isSearchParams(body) || isBinary(body)) return body as BodyInit;
  headers['content-type'] ??= 'application/json';
  if (/x-www-form-urlencoded/i.test(headers['content-type'])) return encodeFields(body, 'body');
  try {
    return JSON.stringify(body, refuseLoss);
  } catch (cause) {
    throw new TypeError(`body cannot be written as JSON: ${(cause as Error).message}`);
  }
}

/** JSON would write these as `{}`, and the data would be lost with no sign. */
function refuseLoss(name: string, value: unknown): unknown {
  if (typeof value === 'object' && /^(Map|Set|Blob|File)$/.test(kindOf(value))) {
    throw new TypeError(`${name || 'it'} is a ${kindOf(value)}; use plain data, or FormData for files`);
  }
  return value;
}
