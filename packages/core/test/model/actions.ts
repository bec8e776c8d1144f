import { type FetchOptions, observeFetch, observeRequest, RequestError } from '@roundtrip/core';
import { vi } from 'vitest';
import { settle } from '../support/held-transport';
import { checkState } from './rules';
import { type Doc, OUTCOMES, PATHS, type Path, touchedBy } from './server';
import { careless, identityAt, mayAsk, type Place, type Reader, type Watcher, type World, type Write } from './world';

const MONTH = 30 * 24 * 3600 * 1000;

/** Longer than a debounce or the wait before a retry, and shorter than a poll. */
export const SHORT_WAIT = 200;

const OPTIONS: FetchOptions<Doc>[] = [
  {},
  { staleTime: Infinity, gcTime: Infinity },
  { staleTime: 0, gcTime: 0 },
  { staleTime: MONTH, gcTime: MONTH, pollingInterval: MONTH },
  { keepPreviousData: true },
  { keepPreviousData: true, debounce: 100 },
  { throttle: 100 },
  { pollingInterval: 2500 },
  { fetchPolicy: 'cache-first', keepPreviousData: true },
  { fetchPolicy: 'network-only' },
  { fetchPolicy: 'cache-only' },
  { preventRequest: true },
];

/** The random part of a step. Each action takes what it needs. */
export interface Dice {
  place: Place;
  which: number;
  variant: number;
}

const pick = <Item>(items: readonly Item[], index: number): Item | undefined => items[index % items.length];
const optionsFor = (path: Path, variant: number) => ({ url: path, onSuccess: careless, ...pick(OPTIONS, variant) });
const watchersOf = (world: World, path?: Path) => world.watchers.filter((watcher) => !path || watcher.path === path);

function subscribe(world: World, watcher: Watcher): void {
  const show = (state = watcher.observer.getState()) => {
    watcher.published = state;
    checkState(world, watcher, state);
  };
  const stops = [watcher.observer.subscribe(careless), watcher.observer.subscribe(show)];
  watcher.stop = () => {
    for (const stop of stops) stop();
  };
  show();
}

function mount(world: World, { place, variant }: Dice): void {
  const options = optionsFor(place.path, variant);
  const observer = observeFetch<Doc>(world.views[place.tenant], options);
  const watcher: Watcher = { ...place, options, observer, interrupted: false, stop() {} };
  checkState(world, { ...watcher }, observer.getState());
  world.watchers.push(watcher);
  subscribe(world, watcher);
}

function unmount(world: World, { which }: Dice): void {
  world.watchers.splice(which % world.watchers.length, 1)[0]?.stop();
}

/** Leaves and comes back in one tick, as StrictMode does. */
async function remount(world: World, { which }: Dice): Promise<void> {
  const watcher = pick(world.watchers, which);
  if (!watcher || !mayAsk(watcher)) return;
  await settle();
  const [request] = world.server.openReads(identityAt(watcher));
  watcher.stop();
  Object.assign(watcher, { held: undefined, interrupted: false });
  subscribe(world, watcher);
  await settle();
  world.demand(!request?.aborted, 'rule 1: a remount in the same tick aborted the read');
}

function changeOptions(world: World, { place: { path }, which, variant }: Dice): void {
  const watcher = pick(world.watchers, which);
  if (!watcher) return;
  const before = { ...watcher };
  // As on a real screen, it is mostly the request alone that changes.
  const options = variant < 24 ? { ...watcher.options, url: path } : optionsFor(path, variant);
  Object.assign(watcher, { path, options });
  if (path !== before.path || mayAsk(watcher) !== mayAsk(before)) {
    Object.assign(watcher, { held: undefined, interrupted: false });
    world.timersPending ||= !!(watcher.options.debounce ?? watcher.options.throttle);
  }
  watcher.observer.setOptions(watcher.options);
}

function refetch(world: World, { which }: Dice): void {
  const watcher = pick(world.watchers.filter(mayAsk), which);
  if (!watcher) return;
  world.follow('refetch', watcher.observer.getState().refetch());
  watcher.interrupted = false;
}

function cancel(world: World, { which }: Dice): void {
  const watcher = pick(world.watchers, which);
  if (!watcher) return;
  watcher.interrupted = true;
  watcher.observer.getState().cancel();
}

function cancelPath(world: World, { place: { path } }: Dice): void {
  for (const watcher of watchersOf(world, path)) watcher.interrupted = true;
  for (const reader of world.readers) reader.mayAbort ||= reader.path === path;
  world.client.cancel(path);
}

function read(world: World, { place, variant }: Dice): void {
  const { path, tenant } = place;
  const { login } = world;
  const controller = new AbortController();
  const underLayer = world.underLayer(place);
  const reader: Reader = { ...place, controller, mayAbort: false, floor: world.floor(path), underLayer };
  world.readers.add(reader);
  const request = { url: path, signal: controller.signal, staleTime: pick([0, undefined, Infinity], variant) };
  const judged = world.views[tenant].read<Doc>(request).then(
    (doc) => {
      world.demand(doc.login === login, 'rule 5: a read got the data of another scope');
      world.demand(reader.underLayer || doc.version >= reader.floor, 'rule 2: a caller got data from before a change');
    },
    (error) => {
      world.demand(error instanceof RequestError, `rule 3: a read rejected with ${error}`);
      world.demand(error.kind !== 'abort' || reader.mayAbort, "rule 1: someone else's abort ended a read");
    },
  );
  world.follow(
    'read',
    judged.then(() => world.readers.delete(reader)),
  );
}

function abortRead(world: World, { which }: Dice): void {
  const reader = pick([...world.readers], which);
  if (!reader) return;
  reader.mayAbort = true;
  reader.controller.abort();
}

function write(world: World, { place, which, variant }: Dice): void {
  const { path, tenant } = place;
  const id = world.writes.length;
  const optimistic = variant % 2 === 1;
  const observer = observeRequest<Doc>(world.views[tenant], {
    method: which % 2 ? 'PUT' : 'POST',
    url: path,
    body: id,
    optimistic: (cache) => optimistic && cache.update<Doc>(path, (doc) => ({ ...doc, marks: [...doc.marks, id] })),
    update: (cache, { data }) =>
      variant % 3 === 2 && cache.update<Doc>(path, (doc) => (doc.version > data.version ? doc : data)),
    onStart: careless,
    onSuccess: careless,
    onSettled: () => record.timesSettled++,
  });
  const { fetch, cancel } = observer.getState();
  const record: Write = { ...place, id, login: world.login, optimistic, cancel, timesSettled: 0 };
  world.writes.push(record);
  for (const reader of world.readers) reader.underLayer ||= world.underLayer(reader);
  const ended = fetch().then(({ ok }) => {
    record.result = ok ? 'saved' : 'failed';
    if (record.login === world.login) world.raiseFloors(world.server.committed.get(id));
  });
  world.follow('write', ended);
}

function abortWrite(world: World, { which }: Dice): void {
  pick(
    world.writes.filter(({ result }) => !result),
    which,
  )?.cancel();
}

/** Someone else changes the data, and the app hears of it. */
function invalidate(world: World, { place: { path }, variant }: Dice): void {
  const paths = touchedBy(path);
  const versions = world.server.change(world.login, paths);
  world.follow('invalidate', world.client.invalidate(pick([paths, '/items/*', undefined], variant)));
  world.raiseFloors(versions);
  for (const watcher of watchersOf(world, path)) watcher.interrupted &&= world.underLayer(watcher);
}

/** Someone else changes the data, and the server pushes it. */
function setData(world: World, { place: { path } }: Dice): void {
  const versions = world.server.change(world.login, [path]);
  for (const [tenant, view] of Object.entries(world.views))
    view.setData(path, world.server.doc(world.login, tenant, path));
  world.raiseFloors(versions);
}

function remove(world: World, { place: { path } }: Dice): void {
  for (const watcher of watchersOf(world, path)) watcher.held = undefined;
  world.client.remove(path);
  for (const watcher of watchersOf(world, path)) watcher.interrupted = false;
}

function changeScope(world: World, { variant }: Dice): void {
  const scope = pick(['ann', 'bob', undefined], variant);
  const changes = scope !== world.scope;
  if (changes) {
    Object.assign(world, { scope, login: world.login + 1 });
    world.floors.clear();
    for (const watcher of world.watchers) watcher.held = undefined;
    for (const reader of world.readers) reader.mayAbort = true;
  }
  world.client.setScope(scope);
  if (!changes) return;
  for (const watcher of world.watchers) watcher.interrupted = false;
  const left = Object.values(world.views).flatMap((view) => PATHS.map((path) => view.getData(path)));
  world.demand(!left.some(Boolean), 'rule 5: an entry outlived its scope');
}

function handle(world: World, { which, variant }: Dice): void {
  const request = pick(world.server.unanswered(), which);
  if (request) world.server.handle(request, OUTCOMES[variant % OUTCOMES.length]);
}

async function answer(world: World, { which, variant }: Dice): Promise<void> {
  const request = pick(world.server.unanswered(), which);
  if (!request) return;
  const late = request.method !== 'GET' && request.headers.login !== `${world.login}`;
  if (late) await settle();
  const states = world.watchers.map(({ observer }) => observer.getState());
  world.server.answer(request, OUTCOMES[variant % OUTCOMES.length]);
  world.timersPending ||= world.server.hasFailed(request);
  if (!late) return;
  await settle();
  const untouched = world.watchers.every(({ observer }, index) => observer.getState() === states[index]);
  world.demand(untouched, 'rule 5: the late reply to a write touched the cache');
}

export async function wait(world: World, ms: number): Promise<void> {
  await settle();
  await vi.advanceTimersByTimeAsync(ms);
  world.timersPending = false;
}

/** Each action, and how often it is chosen. */
export const ACTIONS = {
  mount: [mount, 5],
  unmount: [unmount, 3],
  remount: [remount, 1],
  changeOptions: [changeOptions, 4],
  refetch: [refetch, 2],
  cancel: [cancel, 1],
  cancelPath: [cancelPath, 1],
  read: [read, 3],
  abortRead: [abortRead, 1],
  write: [write, 5],
  abortWrite: [abortWrite, 1],
  invalidate: [invalidate, 2],
  setData: [setData, 2],
  remove: [remove, 1],
  changeScope: [changeScope, 1],
  handle: [handle, 6],
  answer: [answer, 20],
  wait: [(world, { variant }) => wait(world, variant % 3 ? SHORT_WAIT : 3000), 3],
} satisfies Record<string, [(world: World, dice: Dice) => unknown, number]>;
