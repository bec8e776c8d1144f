import { contentOf, isPlainObject } from '../platform/content';

/**
 * One spelling for a value's content, used alike for storing, matching and persisting. The order of fields does not
 * count, and an `undefined` field is an absent one. It holds no tab or line break, which separate the parts of a key.
 */
export function canonical(given: unknown, field: string, depth = 0): string {
  if (typeof given === 'string') return JSON.stringify(given);
  if (typeof given === 'number') return `${given}`;
  const value = contentOf(given, field, depth);
  const inner = (item: unknown, name?: unknown): string => canonical(item, `${field}.${name}`, depth + 1);
  if (Array.isArray(value)) return `[${value.map(inner)}]`;
  if (value instanceof Set || value instanceof Map)
    return `${value instanceof Set ? 'Set' : 'Map'}(${[...value].map(inner).sort()})`;
  if (isPlainObject(value)) {
    const names = Object.keys(value).filter((name) => value[name] !== undefined);
    return `{${names.sort().map((name) => `${JSON.stringify(name)}:${inner(value[name], name)}`)}}`;
  }
  // The mark keeps a Date apart from its text, and 1n from 1.
  return value !== given ? `(${inner(value)})` : typeof value === 'bigint' ? `${value}n` : `${value}`;
}

/** A `cacheKey` as text, each element on a line of its own, so that a prefix of the key is a prefix of the lines. */
export function spellKey(cacheKey: string | readonly unknown[]): string {
  let text = '';
  for (const element of Array.isArray(cacheKey) ? cacheKey : [cacheKey])
    text += `\n${canonical(element, 'cacheKey', 1)}`;
  return text;
}

/** A 64-bit fingerprint. It stands in a key for what must not be stored or shown, such as a token. */
export function digest(text: string): string {
  let [low, high] = [0x811c9dc5, text.length];
  for (let index = 0; index < text.length; index++) {
    // Each half is stirred into the other, so that a change anywhere reaches all 64 bits.
    low = Math.imul(low ^ text.charCodeAt(index), 0x9e3779b1) ^ (high >>> 15);
    high = Math.imul(high ^ (low >>> 13), 0x85ebca6b) + low;
  }
  return `${(low >>> 0).toString(36)}-${(high >>> 0).toString(36)}`;
}
