import { expect } from 'vitest';

const rows = (length: number) => Array.from({ length }, (_, id) => ({ id }));
const withFirstAgain = (items: object[]) => [...items, items[0]];

/** Data that one detail keeps from being plain JSON. */
export const NEARLY_JSON: [name: string, make: () => unknown][] = [
  ['an undefined field', () => ({ row: { none: undefined } })],
  ['an undefined item', () => [1, undefined]],
  ['a hole', () => Object.assign([], { 1: 'last' })],
  ['-0', () => ({ balance: -0 })],
  ['NaN', () => [Number.NaN]],
  ['Infinity', () => ({ limit: Infinity })],
  ['a BigInt', () => ({ id: 1n })],
  ['a Date', () => ({ rows: [{ at: new Date(5) }] })],
  ['a Set', () => [new Set([1])]],
  ['an object with no prototype', () => ({ row: Object.assign(Object.create(null), { id: 1 }) })],
  ['a toJSON that is not enumerable', () => [Object.defineProperty({ id: 1 }, 'toJSON', { value: () => 2 })]],
  ['a __proto__ field', () => JSON.parse('{"row":{"__proto__":{"admin":true}}}')],
  ['an object that comes twice', () => withFirstAgain(rows(2))],
  ['an object that comes twice among many', () => withFirstAgain(rows(100))],
  ['JSON nested 100 deep', () => JSON.parse(`${'['.repeat(100)}${']'.repeat(100)}`)],
];

/** For each object in `value`, in order: whether it has a prototype, and where it first came. */
function shapeOf(value: unknown, seen: unknown[] = []): unknown[] {
  if (typeof value !== 'object' || !value) return [];
  seen.push(value);
  const own = [!!Object.getPrototypeOf(value), seen.indexOf(value)];
  return [own, ...Object.values(value).flatMap((part) => shapeOf(part, seen))];
}

/** Stricter than `toStrictEqual`, which does not mind whether two equal objects are one. */
export function expectSame(actual: unknown, expected: unknown): void {
  expect(actual).toStrictEqual(expected);
  expect(shapeOf(actual)).toEqual(shapeOf(expected));
}
