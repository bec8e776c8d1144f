import { isPlainObject } from './content';

const MAX_DEPTH = 200;

type Fields = Record<string, unknown>;

/**
 * `next`, with every part that equals a part of `previous` replaced by that part, so that what did not change keeps
 * its identity. Neither is modified. Data that is cyclic, or nested past 200 levels, is returned as it is.
 * With `instances`, `previous` is also kept where all that differs is the identity of look-alike class instances.
 */
export function share<Value>(previous: unknown, next: Value, instances?: boolean): Value {
  if (typeof previous !== 'object' || previous === next) return next;
  try {
    if (instances && isEqual(previous, next, 0, true)) return previous as Value;
    return shareValue(previous, next, 0) as Value;
  } catch {
    return next;
  }
}

/** Deep equality. Without `instances`, class instances other than Date, Map and Set are compared by identity. */
function isEqual(a: unknown, b: unknown, depth: number, instances?: boolean): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return Object.is(a, b);
  // Throwing ends the whole comparison. Returning `false` would take exponential time on a cycle with several branches.
  if (depth > MAX_DEPTH) throw new RangeError();
  if (Array.isArray(a)) {
    if (!Array.isArray(b) || a.length !== b.length) return false;
    for (let index = 0; index < a.length; index++) if (!isEqual(a[index], b[index], depth + 1, instances)) return false;
    return true;
  }
  if (isPlainObject(a)) return isPlainObject(b) && haveEqualFields(a, b, depth + 1, instances);
  if (a.constructor !== b.constructor) return false;
  if (a instanceof Date) return Object.is(+a, +b);
  if (a instanceof Map || a instanceof Set) return isEqual([...a], [...(b as Set<unknown>)], depth + 1, instances);
  return !!instances && isEqual(visibleContent(a), visibleContent(b), depth + 1, true);
}

/**
 * What an instance is compared by: its fields and `toJSON()`. One with hidden content, such as a Blob or `#private`
 * fields, gets a unique symbol and so equals no other.
 */
function visibleContent(instance: { toJSON?(): unknown }): unknown {
  const fields = Object.entries(instance);
  return [fields, instance.toJSON?.() ?? (fields[0] && !/\.#/.test(`${instance.constructor}`) ? 0 : Symbol())];
}

function haveEqualFields(a: Fields, b: Fields, depth: number, instances?: boolean): boolean {
  const names = Object.keys(b);
  let count = 0;
  for (const name in a) {
    // Fields mostly come in the same order, which spares the look-up.
    if (name !== names[count++] && !Object.hasOwn(b, name)) return false;
    const value = a[name];
    if (value !== b[name] && !isEqual(value, b[name], depth, instances)) return false;
  }
  return count === names.length;
}

function shareValue(previous: unknown, next: unknown, depth: number): unknown {
  if (typeof previous !== 'object' || previous === next) return next;
  if (isEqual(previous, next, depth)) return previous;
  if (Array.isArray(next) && Array.isArray(previous)) return shareItems(previous, next, depth + 1);
  if (next instanceof Map && next.constructor === Map && previous instanceof Map)
    return new Map([...next].map(([key, value]) => [key, shareValue(previous.get(key), value, depth + 1)]));
  if (!isPlainObject(next) || !isPlainObject(previous)) return next;
  let shared = next;
  for (const name in next) {
    const field = next[name];
    if (typeof field !== 'object' || !Object.hasOwn(previous, name)) continue;
    const value = shareValue(previous[name], field, depth + 1);
    if (value === field) continue;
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

/** `next`, or `previous` where their fields are the same. */
export function keepIfSame<Value extends object>(previous: Value | undefined, next: Value): Value {
  for (const field in next) if (!Object.is(previous?.[field], next[field])) return next;
  return previous ?? next;
}
