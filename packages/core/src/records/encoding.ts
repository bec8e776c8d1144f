import { parse, stringify } from 'devalue';
import { isPlainObject } from '../platform/content';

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

/** The value that `encode` wrote. It throws for any other text. */
export function decode(text: string): unknown {
  return parse(text, REVIVERS);
}

/** `value` if `encode` can write it, else `undefined`. */
export function ifEncodable<Value>(value: Value): Value | undefined {
  try {
    if (value !== undefined) encode(value);
    return value;
  } catch {
    return undefined;
  }
}
