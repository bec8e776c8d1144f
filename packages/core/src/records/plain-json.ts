// Most data came as JSON and can go back as JSON, which the platform writes and reads several times faster than
// devalue's table. This file tells such data from the rest.

import { isPlainObject } from '../platform/content';

/** Deeper data goes as a table, which is flat: `JSON.stringify` recurses, as do the frameworks that carry a snapshot. */
const MAX_DEPTH = 64;
/** Up to this many objects, searching a list is quicker than building a Set. Most single records have fewer. */
const SHORT_LIST = 32;

/** Whether JSON has a spelling for `value` itself. It writes -0 as 0, and NaN as `null`. */
export function isJsonPrimitive(value: unknown): boolean {
  if (typeof value === 'number') return Number.isFinite(value) && !Object.is(value, -0);
  return typeof value === 'string' || typeof value === 'boolean' || value === null;
}

/** What `isPlainJson` refuses besides what JSON would change. */
interface Limits {
  /** About how many characters the JSON may have. The rest of a larger value is not looked at. @default Infinity */
  maxSize?: number;
  /** Whether a field whose key is a symbol counts as a change. JSON drops it silently. @default false */
  refuseSymbols?: boolean;
}

/**
 * Whether `root` comes back from JSON exactly as it is. A value that holds one object twice does not: it would come
 * back with two.
 */
export function isPlainJson(root: object, { maxSize = Infinity, refuseSymbols = false }: Limits): boolean {
  /** Every part but the strings, breadth first. */
  const parts: unknown[] = [root];
  let seen: Set<unknown> | undefined;
  let size = 0;
  for (let at = 0, depth = 0, nextLevel = 1; at < parts.length; at++) {
    if (at === nextLevel) {
      if (++depth > MAX_DEPTH) return false;
      nextLevel = parts.length;
    }
    const value = parts[at];
    if (typeof value !== 'object' || !value) {
      if (isJsonPrimitive(value)) continue;
      return false;
    }
    if (at > SHORT_LIST) seen ??= new Set(parts.slice(0, at));
    if (seen ? seen.size === seen.add(value).size : parts.indexOf(value) < at) return false;
    if (typeof (value as { toJSON?: unknown }).toJSON === 'function') return false;
    if (Array.isArray(value)) {
      // A hole reads as `undefined`, and is refused as that.
      for (let index = 0; index < value.length && size <= maxSize; index++) {
        const item: unknown = value[index];
        if (item === undefined) return false;
        size += 4;
        if (typeof item === 'string') size += item.length;
        else parts.push(item);
      }
    } else if (isPlainObject(value) && Object.getPrototypeOf(value)) {
      if (refuseSymbols && Object.getOwnPropertySymbols(value).length) return false;
      for (const name in value) {
        const field = value[name];
        // JSON keeps a field called `__proto__`, but a framework that carries a snapshot may drop or refuse it.
        if (field === undefined || name === '__proto__') return false;
        size += name.length + 6;
        if (typeof field === 'string') size += field.length;
        else parts.push(field);
      }
    } else return false;
    if (size > maxSize) return false;
  }
  return true;
}

/** A deep copy of plain JSON. */
export function copyJson(value: object): object {
  if (Array.isArray(value)) {
    const items: unknown[] = [...value];
    for (let index = 0; index < items.length; index++) {
      const item = items[index];
      if (typeof item === 'object' && item) items[index] = copyJson(item);
    }
    return items;
  }
  const fields: Record<string, unknown> = { ...value };
  for (const name in fields) {
    const field = fields[name];
    if (typeof field === 'object' && field && Object.hasOwn(fields, name)) fields[name] = copyJson(field);
  }
  return fields;
}
