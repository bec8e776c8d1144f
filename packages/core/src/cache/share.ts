import { isPlainObject } from '../platform/content';

const MAX_DEPTH = 500;

type Fields = Record<string, unknown>;

/**
 * `next`, with every part that equals a part of `previous` replaced by that part, so that what did not change keeps
 * its identity. Neither is modified. Data that is cyclic, or nested past 500 levels, is returned as it is.
 */
export function share<Value>(previous: unknown, next: Value): Value {
  try {
    return shareValue(previous, next, 0) as Value;
  } catch {
    return next;
  }
}

function shareValue(previous: unknown, next: unknown, depth: number): unknown {
  if (previous === next || typeof next !== 'object' || typeof previous !== 'object' || !next || !previous) return next;
  // Giving up on the whole keeps a cycle with several branches from taking exponential time.
  if (depth > MAX_DEPTH) throw new RangeError();
  if (Array.isArray(next)) return Array.isArray(previous) ? shareItems(previous, next, depth + 1) : next;
  if (isPlainObject(next)) return isPlainObject(previous) ? shareFields(previous, next, depth + 1) : next;
  if (previous.constructor !== next.constructor) return next;
  if (next instanceof Date) return +next === +previous ? previous : next;
  if (!(next instanceof Map || next instanceof Set)) return next;
  const items = [...(previous as Set<unknown>)];
  return shareItems(items, [...next], depth + 1) === items ? previous : next;
}

function shareFields(previous: Fields, next: Fields, depth: number): Fields {
  const names = Object.keys(next);
  let equal = names.length === Object.keys(previous).length;
  let shared: Fields | undefined;
  for (const name of names) {
    const before = previous[name];
    const given = next[name];
    if (Object.is(before, given) && given !== undefined) continue;
    const known = Object.hasOwn(previous, name);
    const value = known ? shareValue(before, given, depth) : given;
    equal &&= known && value === before;
    if (value === given) continue;
    shared ??= { ...next };
    shared[name] = value;
  }
  return equal ? previous : (shared ?? next);
}

const rowKey = (item: unknown): unknown => (item as Fields | undefined)?.id ?? item;

function shareItems(previous: unknown[], next: unknown[], depth: number): unknown[] {
  let equal = previous.length === next.length;
  let shared: unknown[] | undefined;
  let rows: Map<unknown, unknown> | undefined;
  for (let index = 0; index < next.length; index++) {
    const before = previous[index];
    const given = next[index];
    let value = shareValue(before, given, depth);
    if (Object.is(value, before)) {
      if (value === given) continue;
    } else {
      equal = false;
      // A row that has only moved is found by its id, or by being the very same object.
      rows ??= new Map(previous.map((item) => [rowKey(item), item]));
      const moved = rows.get(rowKey(given));
      if (moved && rowKey(before) !== rowKey(given)) value = shareValue(moved, given, depth);
      if (value === given) continue;
    }
    shared ??= [...next];
    shared[index] = value;
  }
  return equal ? previous : (shared ?? next);
}
