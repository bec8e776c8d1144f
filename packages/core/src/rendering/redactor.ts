import { presentHeaders } from '../http/headers';
import { splitUrl } from '../http/url';
import { isPlainObject } from '../platform/content';
import { isCredential } from '../records/credential-names';
import type { ReplyHeaders } from '../records/reply-headers';
import { lineageOf, type View } from '../seam';

// In a header such as `Link`, these placeholders replace the server's base URL and its origin. The browser fills in its
// own.
const BASE_PLACEHOLDER = 'roundtrip:base';
const ORIGIN_PLACEHOLDER = 'roundtrip:origin';
const ANY_PLACEHOLDER = /roundtrip:/;
const HIDDEN = '[hidden]';
/** A shorter value, such as the `en` of a cookie, would be found in ordinary words. */
const SHORTEST_SECRET = 8;
const MAX_DEPTH = 64;
/** Neither `http://api:80` in `http://api:8080`, nor `/v1` in `/v10`. */
const END_OF_URL_PART = '(?![\\w-]|[.:]\\w)';

const escapeRegExp = (text: string): string => text.replace(/[^\w\s]/g, '\\$&');

function mapValues<Value>(fields: Record<string, Value>, change: (value: Value) => Value): Record<string, Value> {
  return Object.fromEntries(Object.entries(fields).map(([name, value]) => [name, change(value)]));
}

function someValueMatches(headers: ReplyHeaders, pattern: RegExp): boolean {
  for (const name in headers) if (pattern.test(headers[name] as string)) return true;
  return false;
}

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

/** Removes the server's base URLs, hosts and credentials from the headers and errors that go into a snapshot. */
export class Redactor {
  /** What to look for, in order, and what takes its place in a text and in a header. */
  readonly #rules: [pattern: RegExp, inText: string, inHeader: string][] = [];
  /** Matches any text that has a query or that a rule would change. Most headers do not, and are passed as they are. */
  readonly #needsRedacting: RegExp;

  constructor(view: View) {
    const { base = '', otherBases } = view.engine;
    const origins = [base, ...otherBases].map((each) => splitUrl(each ?? '')[0]);
    const hosts = origins.flatMap((origin) => [origin.replace(/.*\//, ''), origin.replace(/.*\/|:\d+$/g, '')]);
    const add = (texts: string[], ending: string, inText: string, inHeader = inText): void => {
      const choices = texts.filter(Boolean).map(escapeRegExp).join('|');
      if (choices) this.#rules.push([new RegExp(`(?:${choices})${ending}`, 'gi'), inText, inHeader]);
    };
    add(origins[0] ? [base] : [], END_OF_URL_PART, '', BASE_PLACEHOLDER);
    add(origins.slice(0, 1), END_OF_URL_PART, '', ORIGIN_PLACEHOLDER);
    add(origins.slice(1), END_OF_URL_PART, '');
    // A host of one word, such as `api`, cannot be told from that word.
    add([...secretsOf(view), ...hosts.filter((host) => /[.:]/.test(host))], '', HIDDEN);
    this.#needsRedacting = new RegExp(['[?&]', ...this.#rules.map(([pattern]) => pattern.source)].join('|'), 'i');
  }

  /** `text`, with the client's URLs made relative and the rest hidden. */
  text(text: string): string {
    return this.#rules.reduce((redacted, [pattern, by]) => redacted.replace(pattern, by), text);
  }

  /** Plain data, with every text in it redacted. */
  value<Value>(value: Value, depth = 0): Value {
    const inner = (item: unknown): unknown => (depth < MAX_DEPTH ? this.value(item, depth + 1) : undefined);
    if (typeof value === 'string') return this.text(value) as Value;
    if (Array.isArray(value)) return value.map(inner) as Value;
    if (!isPlainObject(value)) return value;
    return mapValues(value, inner) as Value;
  }

  /**
   * The redacted headers of the entry with `key`. A `Link` header repeats the request's query, so a credential that an
   * interceptor added, such as `?api_key=…`, is removed too.
   */
  headers(headers: ReplyHeaders, key: string): ReplyHeaders {
    if (!someValueMatches(headers, this.#needsRedacting)) return headers;
    const withoutAdded = (value: string): string =>
      value.replace(/([?&])([\w.-]+)=[^&#>\s]*/g, (pair, lead, name) =>
        isCredential(name) && !key.includes(name) ? lead : pair,
      );
    return mapValues(headers, (value) =>
      this.#rules.reduce((redacted, [pattern, , by]) => redacted.replace(pattern, by), withoutAdded(value)),
    );
  }
}

/** Redacted headers, with `base` and its origin in place of the placeholders. */
export function fillInBase(headers: ReplyHeaders, base = ''): ReplyHeaders {
  if (!someValueMatches(headers, ANY_PLACEHOLDER)) return headers;
  return mapValues(headers, (value) =>
    value.split(BASE_PLACEHOLDER).join(base).split(ORIGIN_PLACEHOLDER).join(splitUrl(base)[0]),
  );
}
