import { contentOf, isSearchParams, kindOf } from '../platform/content';
import { decode, encode } from './url';

/** Turns a query into the text after the `?`, or into other fields, which are then written in the usual way. */
export type QuerySerializer = (query: Record<string, unknown>) => string | URLSearchParams | object;

function pairsOf(name: string, given: unknown, field: string, depth: number): string[] {
  const value = contentOf(given, `${field}.${name}`, depth);
  if (value == null) return [];
  if (typeof value !== 'object') return [`${encode(name)}=${encode(value)}`];
  if (Array.isArray(value) || value instanceof Set) {
    // An item with fields of its own is numbered, or its fields could not be told from the next item's.
    return [...value].flatMap((item, index) => {
      const nested = item && typeof contentOf(item, `${field}.${name}`, depth + 1) === 'object';
      return pairsOf(nested ? `${name}[${index}]` : name, item, field, depth + 1);
    });
  }
  return entriesOf(value).flatMap(([key, item]) => pairsOf(`${name}[${key}]`, item, field, depth + 1));
}

function entriesOf(fields: object): [string, unknown][] {
  return fields instanceof Map ? [...fields] : Object.entries(fields);
}

/** Writes `fields` as `a=1&b=2`. `field` names them in an error. */
export function encodeFields(fields: object, field: string): string {
  if (!/^(Object|Map)$/.test(kindOf(fields))) throw new TypeError(`${field} must be an object or a URLSearchParams`);
  return entriesOf(fields)
    .flatMap(([name, value]) => pairsOf(name, value, field, 1))
    .join('&');
}

/** A query as an object, so that it can be merged by name. */
export function queryFields(query: object | undefined): object | undefined {
  if (!isSearchParams(query)) return query;
  const fields: Record<string, string[]> = Object.create(null);
  for (const [name, value] of query) {
    fields[name] ??= [];
    fields[name].push(value);
  }
  return fields;
}

const split = (search: string): string[] => search.split('&').filter(Boolean);
const nameOf = (pair: string): string => pair.split('=', 1)[0] as string;

/** One spelling for a pair, however it was escaped. */
function normalize(pair: string): string {
  return pair.replace(/[^=]+|=.*/gs, (part) => {
    const lead = part[0] === '=' ? '=' : '';
    return lead + encode(decode(part.slice(lead.length).replaceAll('+', ' ')));
  });
}

/** Merges `query` by name over the `search` that a URL came with. What stays of that is not rewritten: it may be signed. */
export function mergeQuery(search: string, query: object | undefined, serialize: QuerySerializer | undefined): string {
  if (query == null) return search;
  const made = serialize && !isSearchParams(query) ? serialize(query as Record<string, unknown>) : query;
  // A string is text only where a serializer made it; as the query itself it is refused.
  const isText = isSearchParams(made) || (typeof made === 'string' && !!serialize);
  const given = (isText ? String(made) : encodeFields(made as object, 'query'))
    .replace(/^\?/, '')
    .replaceAll('#', '%23');
  if (!search) return given;
  const names = new Set(sortedPairs(given).map(nameOf));
  return [...split(search).filter((pair) => !names.has(nameOf(normalize(pair)))), ...split(given)].join('&');
}

/** The pairs of a query in one spelling, by name. Values of one name keep their order, which has meaning. */
export function sortedPairs(search: string): string[] {
  return split(search)
    .map(normalize)
    .sort((a, b) => +(nameOf(a) > nameOf(b)) - +(nameOf(a) < nameOf(b)));
}
