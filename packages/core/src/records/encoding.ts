import { stringify, unflatten } from 'devalue';
import { isPlainObject } from '../platform/content';
import { isJsonPrimitive } from './plain-json';

// devalue's format is a table of values, in which arrays and objects hold the indexes of their parts, and -1 is
// `undefined`. It is for what `toPlainJson` refuses. Much of that is still made of JSON's own types: it only has an
// `undefined` field, holds an object twice, or is very deep. Such tables are written and read here, in a loop: devalue
// takes several times as long, and its recursion overflows on deeply nested data.

// JSON may have a field called `__proto__`, which devalue refuses. `fromEntries` makes it a plain field again.
const REDUCERS = {
  Fields: (value: unknown): unknown =>
    isPlainObject(value) && Object.hasOwn(value, '__proto__') && Object.entries(value),
};
const REVIVERS = {
  Fields: (fields: [string, unknown][]): unknown => Object.fromEntries(fields),
};

/**
 * A value as JSON text in devalue's format, which keeps Date, Map, Set, BigInt, `undefined` and cycles.
 * It throws for what has no such form: a Blob, a function, an instance of a class.
 */
export function encode(value: unknown): string {
  return stringify(value, REDUCERS);
}

/** About how many characters a value takes as JSON, without its parts. */
function sizeOf(value: unknown): number {
  if (typeof value === 'string') return value.length + 2;
  if (Array.isArray(value)) return value.length * 2;
  if (value instanceof ArrayBuffer) return value.byteLength;
  let size = 4;
  if (typeof value === 'object' && !ArrayBuffer.isView(value)) for (const name in value) size += name.length + 4;
  return size;
}

/** A visitor that adds up the sizes of values, and throws a RangeError once the sum is over `maxSize`. */
function sizeLimiter(maxSize: number): (value: unknown) => void {
  let size = 0;
  return (value) => {
    size += sizeOf(value);
    if (size > maxSize) throw new RangeError(`it is over maxEntrySize (${maxSize})`);
  };
}

/** Like `encode`, but throws a RangeError as soon as the text would be over about `maxSize` characters. */
export function encodeUpTo(maxSize: number, root: object): string {
  const table = plainTableOf(root, Infinity, sizeLimiter(maxSize));
  // devalue calls each reducer with every value, so one that returns nothing serves as a visitor.
  return table ? JSON.stringify(table) : stringify(root, { ...REDUCERS, count: sizeLimiter(maxSize) });
}

/** Deeper data is left to devalue, which refuses what would overflow the stack. */
const SAFE_DEPTH = 200;

/** Like `encode`, but returns the table and not its JSON text. */
export function toTable(root: unknown): unknown {
  let hasSymbols = false;
  const table = plainTableOf(root, SAFE_DEPTH, (value) => {
    hasSymbols ||= isPlainObject(value) && Object.getOwnPropertySymbols(value).length > 0;
  });
  // JSON would silently drop a field whose key is a symbol. devalue throws for it, so the caller can warn.
  return table && !hasSymbols ? table : JSON.parse(encode(root));
}

/** Up to this many values, searching a list is quicker than building a Map. Most single records have fewer. */
const SHORT_LIST = 48;

/**
 * The table of `root`, or `undefined` if it is more than plain JSON or deeper than `maxDepth`. `visit` sees each value
 * before its parts are read.
 */
function plainTableOf(root: unknown, maxDepth: number, visit: (value: unknown) => void): unknown[] | undefined {
  /** Each distinct value, breadth first. Its row has the same index in the table. */
  const values: unknown[] = [];
  let indexes: Map<unknown, number> | undefined;
  const indexOf = (value: unknown): number => {
    if (value === undefined) return -1;
    const known = indexes ? (indexes.get(value) ?? -1) : values.indexOf(value);
    // Both searches take -0 for 0.
    if (known >= 0 && !Object.is(value, -0)) return known;
    visit(value);
    indexes?.set(value, values.length);
    if (values.push(value) > SHORT_LIST) indexes ??= new Map(values.map((each, index) => [each, index]));
    return values.length - 1;
  };
  const table: unknown[] = [];
  indexOf(root);
  for (let at = 0, depth = 0, nextLevel = 1; at < values.length; at++) {
    if (at === nextLevel) {
      if (++depth > maxDepth) return undefined;
      nextLevel = values.length;
    }
    const value = values[at];
    if (isJsonPrimitive(value)) table.push(value);
    else if (Array.isArray(value)) {
      const row: number[] = [];
      for (let index = 0; index < value.length; index++) {
        if (!(index in value)) return undefined;
        row.push(indexOf(value[index]));
      }
      table.push(row);
    } else if (isPlainObject(value) && Object.getPrototypeOf(value)) {
      // Overwriting the fields of a copy is quicker than adding them one by one.
      const row = { ...value };
      for (const name in row) {
        if (name === '__proto__') return undefined;
        row[name] = indexOf(row[name]);
      }
      table.push(row);
    } else return undefined;
  }
  return table;
}

/** The value that `encode` wrote. It throws for any other text. */
export function decode(text: string): unknown {
  return unflattenInPlace(JSON.parse(text));
}

const copyRow = (row: unknown): unknown => (Array.isArray(row) ? row.slice() : isPlainObject(row) ? { ...row } : row);

/** The value that `toTable` was given. It throws for anything else, and leaves the table as it is. */
export function fromTable(table: unknown): unknown {
  return unflattenInPlace(Array.isArray(table) ? table.map(copyRow) : table);
}

function unflattenInPlace(table: unknown): unknown {
  // devalue revives what is more than plain JSON, and throws for a damaged table.
  if (!Array.isArray(table) || !isPlainTable(table)) return unflatten(table as unknown[], REVIVERS);
  for (const row of table) {
    if (Array.isArray(row)) for (let index = 0; index < row.length; index++) row[index] = table[row[index]];
    else if (typeof row === 'object') for (const name in row) row[name] = table[row[name]];
  }
  return table[0];
}

/** Whether `table` holds only plain JSON, and every index in it is valid. */
function isPlainTable(table: unknown[]): boolean {
  if (!table.length) return false;
  const isIndex = (to: unknown): boolean =>
    typeof to === 'number' && Number.isInteger(to) && to >= -1 && to < table.length;
  return table.every((row) => {
    if (typeof row !== 'object' || !row) return true;
    if (Array.isArray(row)) return row.every(isIndex);
    if (!isPlainObject(row)) return false;
    for (const name in row) if (name === '__proto__' || !isIndex(row[name])) return false;
    return true;
  });
}

/** Whether `encode` can write `value`. */
export function isEncodable(value: unknown): boolean {
  // The usual `cacheKey`, such as `['todo', 7]`, needs no trial.
  if (value === undefined || (Array.isArray(value) && value.every(isJsonPrimitive))) return true;
  try {
    toTable(value);
    return true;
  } catch {
    return false;
  }
}

/** `value` if `encode` can write it, else `undefined`. */
export function ifEncodable<Value>(value: Value): Value | undefined {
  return isEncodable(value) ? value : undefined;
}
