import { lineageOf, type View } from '../client/view';
import { presentHeaders } from '../http/headers';
import { splitUrl } from '../http/url';
import { isPlainObject } from '../platform/content';
import { isCredential, type ReplyHeaders } from '../records/reply-headers';

/** Stands for the client's base in a header. The browser puts its own base there. */
const BASE_MARK = 'roundtrip:base';
const HIDDEN = '[hidden]';
/** A shorter value, such as the `en` of a cookie, would be found in ordinary words. */
const SHORTEST_SECRET = 8;
const MAX_DEPTH = 64;

const literal = (text: string): string => text.replace(/[^\w\s]/g, '\\$&');

/** The credentials among the fixed headers of a view: a token without its scheme, each value of a cookie. */
function secretsOf(view: View): string[] {
  return lineageOf(view)
    .flatMap(({ options: { headers } }) =>
      typeof headers === 'function' ? [] : Object.entries(presentHeaders(headers)),
    )
    .flatMap(([name, value]) => (isCredential(name) ? value.split(/[;\s]+/) : []))
    .map((word) => word.replace(/^[^=]*=(?=[^=])/, ''))
    .filter((word) => word.length >= SHORTEST_SECRET);
}

/** Takes what only the server may know, its bases and its credentials, out of headers and errors. */
export class Mask {
  readonly #base: RegExp | undefined;
  readonly #origins: RegExp | undefined;
  readonly #hidden: RegExp | undefined;

  constructor(view: View) {
    const { base = '', otherBases } = view.engine;
    const origins = [base, ...otherBases].map((each) => splitUrl(each ?? '')[0]).filter(Boolean);
    const hosts = origins.flatMap((origin) => [origin.replace(/.*\//, ''), origin.replace(/.*\/|:\d+$/g, '')]);
    const anyOf = (texts: string[], ending = ''): RegExp | undefined =>
      texts.length ? new RegExp(`(?:${texts.map(literal).join('|')})${ending}`, 'gi') : undefined;
    // Neither `http://api:80` in `http://api:8080`, nor `/v1` in `/v10`.
    const ending = '(?![\\w-]|[.:]\\w)';
    this.#base = anyOf(splitUrl(base)[0] ? [base] : [], ending);
    this.#origins = anyOf(origins, ending);
    // A host of one word, such as `api`, cannot be told from that word.
    this.#hidden = anyOf([...secretsOf(view), ...hosts.filter((host) => /[.:]/.test(host))]);
  }

  /** `text`, with URLs made relative and the rest hidden. */
  text(text: string, base = ''): string {
    const replace = (within: string, pattern: RegExp | undefined, by: string): string =>
      pattern ? within.replace(pattern, by) : within;
    return replace(replace(replace(text, this.#base, base), this.#origins, ''), this.#hidden, HIDDEN);
  }

  /** Plain data, with every text in it masked. */
  value<Value>(value: Value, depth = 0): Value {
    const inner = (item: unknown): unknown => (depth < MAX_DEPTH ? this.value(item, depth + 1) : undefined);
    if (typeof value === 'string') return this.text(value) as Value;
    if (Array.isArray(value)) return value.map(inner) as Value;
    if (!isPlainObject(value)) return value;
    return Object.fromEntries(Object.entries(value).map(([name, item]) => [name, inner(item)])) as Value;
  }

  /** The headers of the entry with `key`. A link repeats the query, and so any credential that an interceptor put there. */
  headers(headers: ReplyHeaders, key: string): ReplyHeaders {
    const withoutAdded = (value: string): string =>
      value.replace(/([?&])([\w.-]+)=[^&#>\s]*/g, (pair, lead, name) =>
        isCredential(name) && !key.includes(name) ? lead : pair,
      );
    const masked = Object.entries(headers).map(([name, value]) => [name, this.text(withoutAdded(value), BASE_MARK)]);
    return Object.fromEntries(masked);
  }
}

/** Masked headers, with their URLs under `base`. */
export function underBase(headers: ReplyHeaders, base = ''): ReplyHeaders {
  return Object.fromEntries(Object.entries(headers).map(([name, value]) => [name, value.split(BASE_MARK).join(base)]));
}
