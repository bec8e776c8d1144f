import { type Client, viewOf } from '../client/client';
import type { Plugin } from '../client/engine';
import { enterScope, invalidate, remove } from '../client/expiry';
import { type Selector, select } from '../client/filter';
import { guard } from '../platform/guard';
import { onAbort } from '../platform/timers';
import { openChannel } from './channel';
import { type NameOption, namespaceOf, PAUSED } from './namespace';
import { fromPlain, type PlainSelector, toPlain } from './selectors';

/** The options of `syncTabs`. */
export interface SyncTabsOptions extends NameOption {
  /**
   * Called with the scope that another tab has changed to, once this one is cleared and paused. Calling `setScope`
   * resumes it.
   * @default reloads the page
   */
  onScopeChange?: (scope: string | undefined) => unknown;
}

type Message = { scope: string | undefined } & (
  | { type: 'scope' }
  | { type: 'invalidate'; selectors: PlainSelector[]; cause: string }
  | { type: 'remove'; selectors: PlainSelector[]; keys: string[]; cause: string }
);

const reloadPage = (): void => globalThis.location?.reload?.();

/**
 * Passes invalidations, removals and changes of scope between this tab and the others, and returns a function that
 * stops it. No data crosses: each tab refetches what it shows.
 */
export function syncTabs(client: Client, { name, onScopeChange = reloadPage }: SyncTabsOptions = {}): () => void {
  const view = viewOf(client);
  const { engine } = view;
  const scopeNow = (): string | undefined => engine.session.getState().scope;
  const stopped = new AbortController();
  /** What came from another tab, and so is not passed on. */
  const received = new WeakSet<Selector[]>();
  /** While this tab is paused, the scope that the others are in. */
  let theirs: string | undefined;

  const channel = openChannel<Message>(namespaceOf(engine, name, 'tabs'), (message) => {
    if (message.type === 'scope') return follow(message.scope);
    if (message.scope !== scopeNow()) return;
    const selectors = fromPlain(view, message.selectors);
    const cause = `${message.cause} in another tab`;
    received.add(selectors);
    if (message.type === 'invalidate') return void invalidate(engine, selectors, cause);
    const keys = new Set(message.keys);
    if (keys.size) selectors.push({ path: [], deep: true, test: ({ key }) => keys.has(key) });
    if (selectors.length) remove(engine, selectors, cause);
  });

  function follow(scope: string | undefined): void {
    if (scope === scopeNow()) return;
    theirs = scope;
    if (scopeNow() !== PAUSED) enterScope(engine, PAUSED);
    guard(onScopeChange, scope);
  }

  const plugin: Plugin = {
    // The cookies may now be another person's. A read waits until `setScope` replaces it.
    beforeRead(_entry, call) {
      if (scopeNow() !== PAUSED) return undefined;
      return new Promise((resolve) => {
        const unlisten = onAbort(stopped.signal, () => resolve(false));
        onAbort(call, () => {
          unlisten();
          resolve(false);
        });
      });
    },
    expired(type, selectors, cause) {
      const scope = scopeNow();
      if (received.has(selectors) || scope === PAUSED) return;
      const predicates = type === 'remove' ? selectors.filter((each) => each.test && !toPlain(each).regExp) : [];
      if (type === 'remove') {
        const keys = [...select(engine, predicates)].map(({ key }) => key);
        const others = selectors.filter((each) => !predicates.includes(each));
        channel.post({ type, scope, cause, keys, selectors: others.map(toPlain) });
      }
      // What a predicate would match in another tab is unknown here. Refreshing too much there loses nothing.
      const stale = type === 'remove' ? predicates : selectors;
      if (stale.length) channel.post({ type: 'invalidate', scope, cause, selectors: stale.map(toPlain) });
    },
  };
  engine.plugins.add(plugin);

  const unfollow = engine.session.subscribe(({ scope }, previous) => {
    const catchesUp = previous.scope === PAUSED && scope === theirs;
    if (scope !== PAUSED && !catchesUp) channel.post({ type: 'scope', scope });
  });

  return () => {
    engine.plugins.delete(plugin);
    unfollow();
    channel.close();
    stopped.abort();
  };
}
