import { after } from '../../platform/timers';
import { randomId, seal, unseal } from '../format';
import type { Shelf } from '../shelf';

/** A claim that has not been renewed for this long is that of a tab which has closed. */
const CLAIM_LIFETIME = 5000;
const RENEWAL_GAP = 1000;
const LONGEST_POLL = 400;

/**
 * Runs `task` while no other tab runs one under `name`. If `signal` aborts first, it is not run. It rejects if the
 * task or the storage does.
 */
export async function exclusively(
  shelf: Shelf,
  name: string,
  signal: AbortSignal,
  task: () => Promise<void>,
): Promise<void> {
  const locks = globalThis.navigator?.locks;
  let began = false;
  try {
    await locks?.request(name, { signal }, () => {
      began = true;
      return task();
    });
  } catch (error) {
    // Otherwise the request was aborted, or this is a sandboxed frame, where locks are refused.
    if (began) throw error;
  }
  for (let tries = 1; !began && !signal.aborted; tries++) {
    began = await underClaim(shelf, `${name}claim:`, task);
    if (!began) await idle(Math.min(10 * 2 ** tries, LONGEST_POLL) * (1 - Math.random() / 2));
  }
}

/**
 * A lock made of storage. Each contender writes a claim and then looks for others, so of two that come together at
 * least one sees the other and stands back. It resolves with whether `task` was run.
 */
async function underClaim(shelf: Shelf, prefix: string, task: () => Promise<void>): Promise<boolean> {
  const key = prefix + randomId();
  let stopRenewing: (() => void) | undefined;
  let written: Promise<void> | undefined;
  const renew = (): void => {
    stopRenewing = after(RENEWAL_GAP, renew, true);
    // A storage that is full must still be emptied. The Idempotency-Key covers for the lock then.
    written = shelf.set(key, seal('claim', { at: Date.now() }), CLAIM_LIFETIME).catch(() => {});
  };
  renew();
  try {
    await written;
    for (const rival of await shelf.keys(prefix)) {
      if (rival === key) continue;
      const at = Number(unseal('claim', await shelf.get(rival))?.at);
      if (Math.abs(Date.now() - at) < CLAIM_LIFETIME) return false;
      await shelf.remove(rival).catch(() => {});
    }
    await task();
    return true;
  } finally {
    stopRenewing?.();
    await written;
    await shelf.remove(key).catch(() => {});
  }
}

function idle(ms: number): Promise<void> {
  return new Promise((resolve) => after(ms, resolve, true));
}
