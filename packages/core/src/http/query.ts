import { contentOf, isPlainObject, isSearchParams, kindOf } from '../platform/content';
import { DEV } from '../platform/development';
import type { QuerySerializer } from './request';
import { decode, encode } from './url';

type Pair = [name: string, value: unknown];

const isList = (value: unknown): value is unknown[] | Set<unknown> => Array.isArray(value) || value instanceof Set;
const hasFields = (value: unknown): value is object => isPlainObject(value) || value instanceof Map;
const entriesOf = (fields: object): Pair[] => (fields instanceof Map ? [...fields] : Object.entries(fields));

/**
 * Nested `fields` as flat pairs with bracketed names: `tag`, `tag`, `author[name]`, `rows[0][id]`. `field` names them
 * in an error, and `read` says what each value stands for.
 */
export function flattenFields(fields: object, field: string, read = contentOf): Pair[] {
  function flatten(name: string, given: unknown, depth: number): Pair[] {
    const value = read(given, `${field}.${name}`, depth);
    if (hasFields(value)) return entriesOf(value).flatMap(([key, item]) => flatten(`${name}[${key}]`, item, depth + 1));
    if (!isList(value)) return value == null ? [] : [[name, value]];
    return [...value].flatMap((item, index) => {
      const content = read(item, `${field}.${name}`, depth + 1);
      // An item with fields of its own is numbered, or its fields could not be told from the next item's.
      return flatten(hasFields(content) || isList(content) ? `${name}[${index}]` : name, content, depth + 1);
    });
  }
  if (!/^(Object|Map)$/.test(kindOf(fields))) {
    throw new TypeError(`${field} must be an object${DEV ? `, not ${kindOf(fields)}` : ''}`);
  }
  return entriesOf(fields).flatMap(([name, value]) => flatten(name, value, 1));
}

/** Writes `fields` as `a=1&b=2`. `field` names them in an error. */
export function encodeFields(fields: object, field: string): string {
  return flattenFields(fields, field)
    .map((pair) => pair.map(encode).join('='))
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
const nameOf = (pair: string): string => pair.split('=', 1)[0] ?? '';

/** One spelling for a pair, however it was escaped. */
function normalize(pair: string): string {
  return pair.replace(/[^=]+|=.*/gs, (part) => {
    const lead = part[0] === '=' ? '=' : '';
    return lead + encode(decode(part.slice(lead.length).replaceAll('+', ' ')));
  });
}

function writeQuery(query: object, serialize: QuerySerializer | undefined): string {
  if (isSearchParams(query)) return String(query);
  if (!serialize) return encodeFields(query, 'query');
  const made = serialize(Object(query));
  return typeof made === 'string' ? made : writeQuery(made, undefined);
}

/**
 * Merges `query` by name over the URL's own `search`. The remaining pairs of `search` keep their exact spelling, since
 * the URL may be signed.
 */
export function mergeQuery(search: string, query: object, serialize: QuerySerializer | undefined): string {
  const given = writeQuery(query, serialize).replace(/^\?/, '').replaceAll('#', '%23');
  if (!search) return given;
  const names = new Set(sortedPairs(given).map(nameOf));
  return [...split(search).filter((pair) => !names.has(nameOf(normalize(pair)))), ...split(given)].join('&');
}

/**
 * The pairs of a query, normalized and sorted by name. Values of the same name keep their order, which is significant.
 */
export function sortedPairs(search: string): string[] {
  return split(search)
    .map(normalize)
    .sort((a, b) => +(nameOf(a) > nameOf(b)) - +(nameOf(a) < nameOf(b)));
}
