import { DEV } from '../platform/development';
import type { HeadersInput } from './request';

/** Headers by lower-case name. `undefined` marks one that is to be removed. */
export type HeaderChanges = Record<string, string | undefined>;

const isIterable = (source: HeadersInput): source is Headers | [string, string][] => Symbol.iterator in source;

/** Merges headers of any form without regard to case. The last wins, and removals are kept for a later merge. */
export function mergeHeaders(...sources: (HeadersInput | undefined)[]): HeaderChanges {
  const merged: HeaderChanges = {};
  for (const source of sources) {
    if (!source) continue;
    const pairs = isIterable(source) ? source : Object.entries(source);
    // A list of pairs may repeat a name, which adds to it.
    const seen = Array.isArray(source) ? new Set<string>() : undefined;
    for (const [given, value] of pairs) {
      const name = given.toLowerCase();
      const earlier = seen?.has(name) ? `${merged[name]}, ` : '';
      merged[name] = value == null ? undefined : earlier + value;
      seen?.add(name);
    }
  }
  return merged;
}

/** The headers that are left once removals are applied. */
export function presentHeaders(...sources: (HeadersInput | undefined)[]): Record<string, string> {
  const merged = mergeHeaders(...sources);
  const headers: Record<string, string> = {};
  for (const name in merged) if (merged[name] !== undefined) headers[name] = merged[name];
  return headers;
}

/** Refuses what `fetch` would refuse, with an error that names the header and does not repeat its value. */
export function checkHeaders(headers: Record<string, string>): void {
  for (const [name, value] of Object.entries(headers)) {
    if (!/^[\w!#$%&'*+.^`|~-]+$/.test(name) || /[^\t -\xff]/.test(value.trim())) {
      const advice = DEV ? '. HTTP cannot carry one of its characters: encode it' : '';
      throw new TypeError(`the header ${JSON.stringify(name)} is not valid${advice}`);
    }
  }
}

/** The headers of a reply, by lower-case name. */
export function headersOf({ headers: given }: Response): Record<string, string> {
  const headers: Record<string, string> = {};
  given.forEach((value, givenName) => {
    // The platform's names are lower-case already, but not those of every stand-in for it.
    const name = givenName.toLowerCase();
    // Unlike any other header, this one comes once for each of its values.
    headers[name] = name === 'set-cookie' ? (given.get(name) ?? value) : value;
  });
  return headers;
}

/** The time that an HTTP date names, or `NaN` for anything else. */
export function parseHttpDate(header = ''): number {
  // `Date.parse` finds a date in almost anything, and reads the form that has no zone as local time.
  return /\d\d:\d\d:\d\d/.test(header) ? Date.parse(header.replace(/:\d\d \d{4}$/, '$& GMT')) : Number.NaN;
}
