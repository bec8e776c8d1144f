import { isPlainObject } from '../platform/content';

/** What can be stored. A `mark` is an invalidation stamp. */
type Kind = 'entry' | 'mark' | 'write' | 'claim' | 'result';

/** The labels that this release reads for each kind. It writes the first. An `entry 1` is also a valid `entry 2`. */
const LABELS: Record<Kind, readonly [latest: string, ...earlier: string[]]> = {
  entry: ['roundtrip entry 2 ', 'roundtrip entry 1 '],
  mark: ['roundtrip mark 1 '],
  write: ['roundtrip write 1 '],
  claim: ['roundtrip claim 1 '],
  result: ['roundtrip result 1 '],
};

/**
 * A record as `roundtrip <kind> <version> <JSON>`. The label also stops unstorage from parsing it: unstorage parses
 * whatever looks like JSON, and drops some fields as it does.
 */
export function serialize(kind: Kind, fields: object): string {
  return LABELS[kind][0] + JSON.stringify(fields);
}

/** The fields of a record, or `undefined` for anything else: another kind, a later version, or text that was cut off. */
export function deserialize(kind: Kind, text: unknown): Record<string, unknown> | undefined {
  if (typeof text !== 'string') return undefined;
  const label = LABELS[kind].find((each) => text.startsWith(each));
  if (!label) return undefined;
  try {
    const fields: unknown = JSON.parse(text.slice(label.length));
    return isPlainObject(fields) ? fields : undefined;
  } catch {
    return undefined;
  }
}

const versionOf = (text: string): number => Number(/^roundtrip \w+ (\d+) /.exec(text)?.[1]);

/** Whether a later release wrote this record. */
export function isFromLaterVersion(kind: Kind, text: unknown): boolean {
  return typeof text === 'string' && versionOf(text) > versionOf(LABELS[kind][0]);
}

/** 128 random bits, in hex. Pages without HTTPS have no `randomUUID`, and React Native has no `crypto`. */
export function randomId(): string {
  const bytes = new Uint8Array(16);
  const random = globalThis.crypto?.getRandomValues?.(bytes) ?? bytes.map(() => Math.random() * 256);
  return Array.from(random, (byte) => byte.toString(16).padStart(2, '0')).join('');
}
