import { isPlainObject } from '../platform/content';

const MAX_DEPTH = 200;

type Fields = Record<string, unknown>;

/**
 * `next`, with every part that equals a part of `previous` replaced by that part, so that what did not change keeps
 * its identity. Neither is modified. Data that is cyclic, or nested past 200 levels, is returned as it is.
 */
export function share<Value>(previous: unknown, next: Value): Value {
  try {
    return shareValue(previous, next, 0) as Value;
  } catch {
    return next;
  }
}

/** Whether two values have the same content. A Blob, or an instance of any class but Date, Map and Set, equals only itself. */
function isEqual(a: unknown, b: unknown, depth: number): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return Object.is(a, b);
  // Giving up on the whole keeps a cycle with several branches from taking exponential time.
  if (depth > MAX_DEPTH) throw new RangeError();
  if (Array.isArray(a)) {
    if (!Array.isArray(b) || a.length !== b.length) return false;
    for (let index = 0; index < a.length; index++) if (!isEqual(a[index], b[index], depth + 1)) return false;
    return true;
  }
  if (isPlainObject(a)) return isPlainObject(b) && haveEqualFields(a, b, depth + 1);
  if (a.constructor !== b.constructor) return false;
  if (a instanceof Date) return +a === +b;
  return (a instanceof Map || a instanceof Set) && isEqual([...a], [...(b as Set<unknown>)], depth + 1);
}

function haveEqualFields(a: Fields, b: Fields, depth: number): boolean {
  const names = Object.keys(b);
  let count = 0;
  for (const name in a) {
    // Fields mostly come in the same order, which spares the look-up.
    if (name !== names[count++] && !Object.hasOwn(b, name)) return false;
    const value = a[name];
    if (value !== b[name] && !isEqual(value, b[name], depth)) return false;
  }
  return count === names.length;
}

function shareValue(previous: unknown, next: unknown, depth: number): unknown {
  if (isEqual(previous, next, depth)) return previous;
  if (Array.isArray(next) && Array.isArray(previous)) return shareItems(previous, next, depth + 1);
  if (!isPlainObject(next) || !isPlainObject(previous)) return next;
  let shared = next;
  for (const name in next) {
    const value = Object.hasOwn(previous, name) ? shareValue(previous[name], next[name], depth + 1) : next[name];
    if (Object.is(value, next[name])) continue;
    if (shared === next) shared = { ...next };
    shared[name] = value;
  }
  return shared;
}

const rowKey = (item: unknown): unknown => (item as Fields | undefined)?.id ?? item;

function shareItems(previous: unknown[], next: unknown[], depth: number): unknown[] {
  let rows: Map<unknown, unknown> | undefined;
  const shared = next.map((item, index) => {
    const before = previous[index];
    if (rowKey(before) === rowKey(item)) return shareValue(before, item, depth);
    // A row that has only moved is found by its id, or by being the very same object.
    rows ??= new Map(previous.map((row) => [rowKey(row), row]));
    return shareValue(rows.get(rowKey(item)) ?? before, item, depth);
  });
  return shared.every((item, index) => item === next[index]) ? next : shared;
}
