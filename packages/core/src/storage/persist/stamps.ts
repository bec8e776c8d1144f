// An invalidation does not look for the records that it matches: it writes a stamp with a new random token for its
// path. A record holds the tokens that its paths had before its request was sent, and is fresh only while they are the
// same. So an invalidation costs one write, and also outdates a reply that another process is still waiting for,
// whatever the clocks say. In storage a stamp is called a `mark`.

import { digest } from '../../platform/digest';
import { type Address, type Path, pathsOf, type Selector } from '../../seam';
import type { StorageAdapter } from '../adapter';
import { andThen, type Eventually } from '../eventually';
import { deserialize, randomId, serialize } from '../format';
import { aliasOf } from '../selectors';

/** The tokens of some stamps, by the stamps' names. */
export type Tokens = Record<string, unknown>;

/** A step of a path, as it follows other items in a JSON array. */
const spell = (step: string): string => `,${JSON.stringify(step)}`;

/** The name of a stamp is the digest of `[deep, ...path]` as JSON. `spelled` is the steps of the path. */
const nameOfSpelled = (spelled: string, deep: boolean): string => digest(`${deep ? '[true' : '[false'}${spelled}]`);
const nameFor = (path: Path, deep: boolean): string => nameOfSpelled(path.map(spell).join(''), deep);

/**
 * The storage key of the stamp for `selector`. It ignores a method and all query pairs but the first, so it may outdate
 * more.
 */
export function stampKey(prefix: string, { path, deep, pairs: [pair] = [] }: Selector): string {
  return `${prefix}mark:${nameFor(pair && !deep ? ['query', pair, ...path] : path, deep)}`;
}

/** The storage key of the stamp that outdates every entry in the scope of the stamp under `key`. */
export function rootStampKey(key: string): string {
  return key.replace(/[^:]*$/, nameFor([], true));
}

/** Where one stamp is. Records know it by `name`. */
interface Stamp {
  readonly name: string;
  readonly key: string;
}

/** A start of a path. */
interface Start {
  /** Its last step. */
  readonly step: string | undefined;
  readonly spelled: string;
  /** The stamp for all that is beneath it. */
  readonly stamp: Stamp;
}

/** The stamps over an entry, as they were read. */
interface Reading {
  tokens: Tokens;
  /** When the latest of them was written. */
  latest: number;
}

function readingOf(stamps: readonly Stamp[], texts: readonly unknown[]): Reading {
  const reading: Reading = { tokens: {}, latest: -Infinity };
  for (let index = 0; index < stamps.length; index++) {
    if (texts[index] == null) continue;
    const { token, at } = deserialize('mark', texts[index]) ?? {};
    // A damaged stamp gets a token that no record holds.
    reading.tokens[(stamps[index] as Stamp).name] = typeof token === 'string' ? token : randomId();
    reading.latest = Math.max(reading.latest, Number(at) || 0);
  }
  return reading;
}

/** Reads the stamps of one scope. */
export class StampReader {
  readonly #storage: StorageAdapter;
  readonly #keyPrefix: string;
  readonly #root: Start;
  /** The starts of the last path, shortest first. `/todos/2` after `/todos/1` then needs to work out only one. */
  readonly #starts: Start[] = [];

  constructor(storage: StorageAdapter, prefix: string) {
    this.#storage = storage;
    this.#keyPrefix = `${prefix}mark:`;
    this.#root = { step: undefined, spelled: '', stamp: this.#stampNamed(nameFor([], true)) };
  }

  /** The tokens of the stamps that an entry has now. */
  read(address: Address): Eventually<Reading> {
    const stamps = this.#stampsOver(address);
    return andThen(this.#storage.getMany(stamps), (texts) => readingOf(stamps, texts));
  }

  /** All stamps that can outdate an entry. */
  #stampsOver(address: Address): Stamp[] {
    const stamps = [this.#root.stamp];
    const alias = aliasOf(address);
    const paths = alias ? pathsOf(address).concat(pathsOf(alias)) : pathsOf(address);
    for (const path of paths) {
      // Only a URL and a `cacheKey` are matched by their start.
      if (path[0] === 'url' || path[0] === '') this.#addStampsAlong(path, stamps);
      else stamps.push(this.#stampNamed(nameFor(path, false)));
    }
    return alias ? [...new Map(stamps.map((stamp) => [stamp.name, stamp])).values()] : stamps;
  }

  /** Adds the stamp for all beneath each start of `path`, and for a URL the one for exactly that path. */
  #addStampsAlong(path: Path, stamps: Stamp[]): void {
    const isUrl = path[0] === 'url';
    let parent = this.#root;
    for (let depth = 0; depth < path.length; depth++) {
      const step = path[depth] as string;
      let start = this.#starts[depth];
      if (!start || start.step !== step) {
        const spelled = parent.spelled + spell(step);
        start = { step, spelled, stamp: this.#stampNamed(nameOfSpelled(spelled, true)) };
        // What followed the step that was here is of another path.
        if (this.#starts.length > depth + 1) this.#starts.length = depth + 1;
        this.#starts[depth] = start;
      }
      // The start of a URL always includes its origin, which is its second step.
      if (depth > 0 || !isUrl) stamps.push(start.stamp);
      parent = start;
    }
    if (isUrl) stamps.push(this.#stampNamed(nameOfSpelled(parent.spelled, false)));
  }

  #stampNamed(name: string): Stamp {
    return { name, key: this.#keyPrefix + name };
  }
}

/** Gives a stamp a new token. After `lifetime`, every record that it outdated has expired by itself. */
export function writeStamp(storage: StorageAdapter, key: string, lifetime: number): Promise<void> {
  return storage.set(key, serialize('mark', { token: randomId().slice(16), at: Date.now() }), { lifetime });
}

/** Whether no stamp has come, changed or gone between two readings. */
export function sameTokens(before: Tokens, now: Tokens): boolean {
  for (const name in before) if (before[name] !== now[name]) return false;
  for (const name in now) if (before[name] !== now[name]) return false;
  return true;
}
