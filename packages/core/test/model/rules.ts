import { isDeepStrictEqual } from 'node:util';
import type { FetchState } from '@roundtrip/core';
import { type Doc, identityOf, PATHS } from './server';
import { identityAt, mayAsk, type Watcher, type World } from './world';

/** The rows of the state table, as `status fetching data error placeholder`. */
const TABLE = new Set([
  'NOT_SEND - - - -',
  'LOADING fetching - - -',
  'SUCCESS - data - -',
  'SUCCESS fetching data - -',
  'SUCCESS fetching data - placeholder',
  'FAILED - - error -',
  'FAILED - data error -',
  'FAILED fetching data error -',
]);

/** What must hold of every state that a watcher is shown. */
export function checkState(world: World, watcher: Watcher, state: FetchState<Doc>): void {
  const { status, fetching, data, error, placeholder, withLoader } = state;
  const flags = Object.entries({ fetching, data, error, placeholder }).map(([name, value]) => (value ? name : '-'));
  const row = [status, ...flags].join(' ');
  world.demand(TABLE.has(row), `table: there is no row "${row}"`);
  world.demand(withLoader === (status === 'LOADING' || placeholder), `table: withLoader is ${withLoader} in "${row}"`);
  world.demand(status !== 'NOT_SEND' || !mayAsk(watcher) || watcher.interrupted, 'table: NOT_SEND for no reason');
  world.demand(error?.kind !== 'abort', 'table: an abort shows as a failure');
  world.demand(!data || data.login === world.login, 'rule 5: data of an earlier scope shows');
  if (placeholder) world.demand(watcher.options.keepPreviousData, 'table: a placeholder that nobody asked for');

  const { held } = watcher;
  if (!data || placeholder) {
    world.demand(!held, `table: the last good data is gone in "${row}"`);
    return;
  }
  watcher.held = data;
  world.demand(data.path === watcher.path && data.tenant === watcher.tenant, "table: another request's data shows");
  for (const mark of data.marks) {
    const write = world.writes[mark];
    world.demand(write.login === world.login, 'rule 5: an optimistic change of an earlier scope shows');
    world.demand(write.result !== 'failed', 'layers: a failed write shows');
  }
  if (held) {
    world.demand(data.version >= held.version, 'rule 2: older data replaced newer');
    world.demand(data.fixed === held.fixed, 'rule 4: a part that did not change has a new identity');
    world.demand(data === held || !isDeepStrictEqual(data, held), 'rule 4: equal data has a new identity');
  }
  if (status === 'SUCCESS' && !fetching && mayAsk(watcher) && !watcher.interrupted && !world.underLayer(watcher)) {
    world.demand(data.version >= world.floor(watcher.path), 'rule 2: data from before a change counts as fresh');
  }
}

/** What must hold whenever the client has nothing left to do at once. */
export function checkAtRest(world: World): void {
  const { server, watchers, readers, timersPending } = world;
  for (const watcher of watchers) {
    const state = watcher.observer.getState();
    checkState(world, watcher, state);
    world.demand(isDeepStrictEqual(state, watcher.published), 'rule 3: a listener was not told of the last change');
    const out = server.openReads(identityAt(watcher)).length > 0;
    if (out && mayAsk(watcher) && !watcher.interrupted) world.demand(state.fetching, 'table: a read is out unseen');
    if (!out && !timersPending && !world.underLayer(watcher)) world.demand(!state.fetching, 'table: fetching nothing');
  }
  for (const reader of readers) {
    reader.floor = world.floor(reader.path);
    world.demand(!reader.controller.signal.aborted, 'rule 1: a caller who aborted still waits');
    world.demand(timersPending || server.openReads(identityAt(reader)).length, 'rule 3: a read waits for nothing');
  }
  const wanted = new Set([...watchers.filter(mayAsk), ...readers].map(identityAt));
  for (const request of server.openReads()) {
    world.demand(wanted.has(identityOf(request)), 'rule 1: a read goes on after the last caller has left');
    world.demand(request.headers.login === `${world.login}`, 'rule 5: a read of an earlier scope goes on');
  }
  const others = PATHS.map((path) => world.bystander.getData(path));
  world.demand(isDeepStrictEqual(others, ['its own', undefined, undefined]), 'rule 6: two clients share data');
}

/** What must hold once every request has been answered. */
export function checkAtEnd(world: World): void {
  for (const { what } of world.unsettled) world.faults.push(`rule 3: ${what} never settled`);
  for (const write of world.writes) world.demand(write.timesSettled === 1, 'rule 3: onSettled did not run once');
  for (const { observer, tenant, path } of world.watchers.filter(mayAsk)) {
    const { data } = observer.getState();
    const truth = world.server.doc(world.login, tenant, path);
    world.demand(isDeepStrictEqual(data, truth), `end: ${JSON.stringify(data)} is not ${JSON.stringify(truth)}`);
  }
}
