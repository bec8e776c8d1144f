import { DEV } from '../platform/development';
import { pageOrigin } from '../platform/runtime';
import { RequestError } from './error';
import type { PathParams } from './request';

// URLs are taken apart by pattern, because React Native has no full `URL`.
// A backslash ends the host here as it does in `fetch`, so both agree on where a request goes.
const PARTS = /^((?:[a-z][a-z\d+.-]*:)?\/\/[^/\\?#]*|blob:|data:)?([^?#]*)\??([^#]*)/i;
/**
 * A path with no origin, query or placeholder, and nothing to escape. It is the common case, and gets a fast path
 * because every render parses its URL.
 */
export const PLAIN_PATH = /^\/(?!\/)[\w/.~-]*$/;
const BEFORE_DEFAULT_PORT = /^http:.*(?=:80$)|^https:.*(?=:443$)/;
const PLACEHOLDER = /\\:|(^|\/):([a-z_]\w*)|(^|\/)?\{([\w.-]+)\}/gi;

/** The origin (lower-case, without a default port; `''` for a relative URL), path and query of a URL. */
export function splitUrl(url: string): [origin: string, path: string, search: string] {
  const { 1: origin = '', 2: path = '', 3: search = '' } = PARTS.exec(url) ?? [];
  const lower = origin.toLowerCase();
  return [BEFORE_DEFAULT_PORT.exec(lower)?.[0] ?? lower, path, search];
}

/** `url` as a message may show it: a query may hold a secret. */
export function withoutQuery(url: string): string {
  return url.replace(/[?#].*/, '');
}

/** Where a request for `url` goes. */
export function originOf(url: string): string {
  return splitUrl(url)[0] || pageOrigin();
}

/** Escapes a value for a path or query. Half a surrogate pair, as in a text that was cut short, becomes U+FFFD. */
export function encode(value: unknown): string {
  return encodeURIComponent(`${value}`.replace(/[\ud800-\udfff]/gu, '\ufffd'));
}

/** Escapes what a URL cannot hold, so that two spellings of one path are equal. */
function escapePath(path: string): string {
  return path.replace(/[^!-~]+/g, encode);
}

/** A base URL in the form that a path can be joined to. */
export function cleanBase(baseUrl: string): string {
  const [origin, path, search] = splitUrl(baseUrl);
  if (search)
    throw new RequestError(`baseUrl has a query${DEV ? ': add it in an interceptor' : ''}`, { kind: 'usage' });
  // Matching the character before the trailing slashes keeps the pattern linear on a long run of slashes.
  return origin + escapePath(path).replace(/(^|[^/])\/+$/, '$1');
}

/** Puts each of `params` in its placeholder, as one segment. */
export function fillPath(template: string, params: PathParams | undefined): string {
  if (!params && PLAIN_PATH.test(template)) return template;
  const used = new Set<string>();
  const path = template.replace(PLACEHOLDER, (text, colonLead, colonName, braceLead, braceName, offset) => {
    const name: string | undefined = colonName ?? braceName;
    if (!name) return ':';
    const lead: string = colonLead ?? braceLead ?? '';
    const value = params && Object.hasOwn(params, name) ? params[name] : undefined;
    // Braces inside a segment, as in `{base}...{head}`, are a placeholder only when they are given a value.
    if (offset && !lead && value === undefined) return text;
    if (Object(value) === value || /^\.{0,2}$/.test(String(value ?? '')) || Number.isNaN(value)) {
      throw new TypeError(
        `params.${name} is missing, empty, "." or ".."${DEV ? ': give it a string or a number' : ''}`,
      );
    }
    // 9007199254740993 has become 9007199254740992, which is another row.
    if (Number.isInteger(value) && !Number.isSafeInteger(value)) {
      const advice = DEV
        ? ", so it may have been rounded. Read ids with the option json: exactIntegers('string')"
        : ': use exactIntegers';
      throw new TypeError(`params.${name} is an unsafe integer${advice}`);
    }
    used.add(name);
    return lead + encode(value);
  });
  for (const name in params) {
    if (params[name] !== undefined && !used.has(name)) {
      throw new TypeError(
        `params.${name} is not in the URL${DEV ? `: add :${name} to it, or move the value to query` : ''}`,
      );
    }
  }
  return escapePath(path);
}

/** Joins an origin and a path. A protocol-relative origin (`//host`) takes the scheme of `base`. */
export function absoluteUrl(base: string | undefined, origin: string, path: string): string {
  return (origin[0] === '/' ? originOf(base ?? '').split('/')[0] : '') + origin + path;
}

/** `path` as it is put after a base: with one slash in front. */
export function underBase(path: string): string {
  return /^($|\/[^/\\])/.test(path) ? path : path.replace(/^[/\\]*/, '/');
}

/** `url` without `base` in front, where it lies under that base; else its absolute form. */
export function relativeTo(base: string | undefined, url: string): string {
  if (!base && !pageOrigin()) return url;
  const onPage = (each: string): string => (splitUrl(each)[0] ? each : pageOrigin() + each);
  const prefix = onPage(base ?? '');
  const whole = onPage(url);
  return `${whole}/`.startsWith(`${prefix}/`) ? whole.slice(prefix.length) : whole;
}

/** Undoes percent-encoding. Text that is not valid encoding, such as `50%`, stays as it is. */
export function decode(text: string): string {
  try {
    return text.includes('%') ? decodeURIComponent(text) : text;
  } catch {
    return text;
  }
}
