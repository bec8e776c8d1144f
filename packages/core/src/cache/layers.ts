import { report } from '../platform/guard';

/** One write's change to one entry. */
export interface Layer {
  /** The write that it belongs to. */
  readonly owner: object;
  readonly change: (data: unknown) => unknown;
  /** Whether its write has succeeded. */
  readonly settled: boolean;
}

/** An entry's confirmed data, and the changes that lie over it, oldest first. */
export interface Overlay {
  readonly confirmed: unknown;
  readonly layers: readonly Layer[];
}

/** The data with `layers` applied. One that returns nothing is left out; one that throws is also reported. */
export function applyLayers(data: unknown, layers: readonly Layer[]): unknown {
  return layers.reduce((below, { change }) => {
    try {
      const changed = change(below);
      return changed === undefined ? below : changed;
    } catch (error) {
      report(error);
      return below;
    }
  }, data);
}

/**
 * Folds settled layers into the confirmed data, from the bottom up. One above a write that is still out keeps its
 * place: folded in, it would slip under the older change and the screen would flicker back to that.
 */
export function foldSettled({ confirmed, layers }: Overlay): Overlay {
  const pending = layers.findIndex((layer) => !layer.settled);
  const count = pending < 0 ? layers.length : pending;
  return { confirmed: applyLayers(confirmed, layers.slice(0, count)), layers: layers.slice(count) };
}
