/** What can stand in a `Recency` list. Both links are `undefined` while it is in none. */
export interface Linked<Item> {
  older: Item | undefined;
  newer: Item | undefined;
}

/** Items from the least to the most recently used. The links are on the items, which takes less memory than a Set. */
export class Recency<Item extends Linked<Item>> {
  size = 0;
  oldest: Item | undefined;
  #newest: Item | undefined;

  /** Adds an item that is not in the list, as the most recent. */
  add(item: Item): void {
    item.older = this.#newest;
    if (this.#newest) this.#newest.newer = item;
    else this.oldest = item;
    this.#newest = item;
    this.size++;
  }

  delete(item: Item): void {
    const { older, newer } = item;
    if (!older && this.oldest !== item) return;
    if (older) older.newer = newer;
    else this.oldest = newer;
    if (newer) newer.older = older;
    else this.#newest = older;
    item.older = item.newer = undefined;
    this.size--;
  }
}
