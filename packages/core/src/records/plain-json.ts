// Most data came as JSON and can go back as JSON, which the platform writes and reads several times faster than
// devalue's table. This file tells such data from the rest.

/** Deeper data goes as a table, which is flat: `JSON.stringify` recurses, as do the frameworks that carry a snapshot. */
const MAX_DEPTH = 64;
/** Up to this many objects, searching a list is quicker than building a Set. Most single records have fewer. */
const SHORT_LIST = 32;
/** A table holds a repeated string once. From this length on that saves much, as with one inline image in every row. */
const LONG_TEXT = 256;

/** Whether JSON has a spelling for `value` itself. It writes -0 as 0, and NaN as `null`. */
export function isJsonPrimitive(value: unknown): boolean {
  if (typeof value === 'number') return Number.isFinite(value) && !Object.is(value, -0);
  return typeof value === 'string' || typeof value === 'boolean' || value === null;
}

/** What `toPlainJson` refuses besides what JSON would change. */
interface Limits {
  /** About how many characters the JSON may have. The rest of a larger value is not looked at. @default Infinity */
  maxSize?: number;
  /** Whether a field whose key is a symbol counts as a change. JSON drops it silently. @default false */
  refuseSymbols?: boolean;
}

/** One look through a value. */
interface Walk {
  /** How many more characters there is room for. */
  room: number;
  readonly refuseSymbols: boolean;
  /** The objects, arrays and long strings so far. */
  seen: unknown[] | Set<unknown>;
}

/**
 * A deep copy of `root`, or `undefined` if it would not come back from JSON exactly as it is. A value that holds one
 * object twice would not: it would come back with two. One that holds a long string twice is refused for its size.
 */
export function toPlainJson(root: object, { maxSize = Infinity, refuseSymbols = false }: Limits): object | undefined {
  return copyIfPlain(root, { room: maxSize, refuseSymbols, seen: [] }, 0);
}

// It calls only itself for the parts. V8 compiles two functions that call each other into each other several times
// over, which took longer than copying 10,000 records.
function copyIfPlain(value: object, walk: Walk, depth: number): object | undefined {
  if (depth >= MAX_DEPTH || !isFirstVisit(value, walk)) return undefined;
  if (Array.isArray(value)) {
    const items: unknown[] = [];
    // A hole reads as `undefined`, and is refused as that.
    for (let index = 0; index < value.length; index++) {
      const item: unknown = value[index];
      walk.room -= sizeOf(item);
      if (walk.room < 0) return undefined;
      if (typeof item === 'object' && item) {
        const copy = copyIfPlain(item, walk, depth + 1);
        if (!copy) return undefined;
        items.push(copy);
      } else if (isPlainLeaf(item, walk)) items.push(item);
      else return undefined;
    }
    return items;
  }
  if (!isObjectLiteral(value) || (walk.refuseSymbols && Object.getOwnPropertySymbols(value).length)) return undefined;
  // Overwriting the fields of a copy is quicker than adding them one by one.
  const fields: Record<string, unknown> = { ...value };
  for (const name in fields) {
    const field = fields[name];
    walk.room -= name.length + sizeOf(field);
    // JSON keeps a field called `__proto__`, but a framework that carries a snapshot may drop or refuse it.
    if (walk.room < 0 || name === '__proto__') return undefined;
    if (typeof field === 'object' && field) {
      const copy = copyIfPlain(field, walk, depth + 1);
      if (!copy) return undefined;
      fields[name] = copy;
    } else if (!isPlainLeaf(field, walk)) return undefined;
  }
  return fields;
}

/** About how many characters a value takes as JSON, with its punctuation and without its parts. */
const sizeOf = (value: unknown): number => (typeof value === 'string' ? value.length + 6 : 6);

/** Like `isPlainObject`, but not for an object with no prototype, which JSON would give one. */
function isObjectLiteral(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || (!!prototype && !Object.getPrototypeOf(prototype));
}

function isPlainLeaf(value: unknown, walk: Walk): boolean {
  return typeof value === 'string' ? value.length < LONG_TEXT || isFirstVisit(value, walk) : isJsonPrimitive(value);
}

function isFirstVisit(value: object | string, walk: Walk): boolean {
  const { seen } = walk;
  if (!Array.isArray(seen)) return seen.size < seen.add(value).size;
  if (seen.includes(value)) return false;
  if (seen.push(value) > SHORT_LIST) walk.seen = new Set(seen);
  return true;
}

/** A deep copy of what was read as JSON, and so needs no checks. */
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
