import { type Client, createClient, type FetchOptions, type FetchState, type Observable } from '@roundtrip/core';
import { BASE, type HeldRequest } from '../support/held-transport';
import { type Doc, identityOf, PATHS, type Path, Server } from './server';

/** What every careless listener and callback throws. */
export const MISTAKE = new Error('a careless listener');
export function careless(): never {
  throw MISTAKE;
}

/** The request that a consumer makes. A tenant is a view with a header, and so an identity of its own. */
export interface Place {
  path: Path;
  tenant: '' | 'blue';
}
export const identityAt = ({ tenant, path }: Place) => tenant + path;

export interface Watcher extends Place {
  options: FetchOptions<Doc>;
  observer: Observable<FetchOptions<Doc>, FetchState<Doc>>;
  stop(): void;
  /** Whether its request may have been cancelled since it last had to ask. */
  interrupted: boolean;
  published?: FetchState<Doc>;
  /** The last data of its own, on this request, since the entry was last dropped. */
  held?: Doc;
}

export interface Reader extends Place {
  controller: AbortController;
  mayAbort: boolean;
  /** The oldest version that it may be given. */
  floor: number;
  /** Whether replies may have been set aside while it waited. */
  underLayer: boolean;
}

export interface Write extends Place {
  id: number;
  login: number;
  optimistic: boolean;
  cancel(): void;
  result?: 'saved' | 'failed';
  timesSettled: number;
}

/** One client, its server, and what a user could know of both. It knows nothing of the engine's inside. */
export class World {
  readonly server = new Server();
  readonly client: Client;
  readonly views: Record<Place['tenant'], Client>;
  readonly bystander = createClient({ baseUrl: BASE, gcTime: Infinity });
  readonly watchers: Watcher[] = [];
  readonly readers = new Set<Reader>();
  readonly writes: Write[] = [];
  readonly unsettled = new Set<{ what: string }>();
  /** The newest version of each path that the client has been told of. */
  readonly floors = new Map<Path, number>();
  /** Listeners cannot throw to the test, so faults are gathered here. */
  readonly faults: string[] = [];
  /** Counts scope changes, so that a return to an earlier scope is a new login. */
  login = 0;
  scope: string | undefined;
  /** Whether a request may be waiting for a debounce or a retry. */
  timersPending = false;

  constructor(maxEntries: number, eagerReads: boolean) {
    this.client = createClient({
      baseUrl: BASE,
      maxEntries,
      headers: () => ({ login: `${this.login}` }),
      retry: { limit: 1, delay: () => 50 },
      timeout: false,
      onSuccess: careless,
      onError: async () => careless(),
      transport: (url, init) => {
        const reply = this.server.network.transport(url, init);
        const request = this.server.network.requests.at(-1) as HeldRequest;
        this.#checkSent(request);
        if (eagerReads && request.method === 'GET') this.server.handle(request, 'ok');
        return reply;
      },
    });
    this.client.subscribe(careless);
    this.views = { '': this.client, blue: this.client.extend({ headers: { tenant: 'blue' } }) };
    this.bystander.setData(PATHS[0], 'its own');
  }

  demand(holds: unknown, fault: string): void {
    if (!holds) this.faults.push(fault);
  }

  /** Notes a promise that has to settle. */
  follow(what: string, promise: Promise<unknown>): void {
    const note = { what };
    this.unsettled.add(note);
    promise.then(
      () => this.unsettled.delete(note),
      () => this.faults.push(`rule 3: ${what} rejected`),
    );
  }

  floor(path: Path): number {
    return this.floors.get(path) ?? 0;
  }

  raiseFloors(versions: Map<Path, number> | undefined): void {
    for (const [path, version] of versions ?? []) this.floors.set(path, Math.max(version, this.floor(path)));
  }

  underLayer(place: Place): boolean {
    return this.writes.some(
      (write) =>
        write.optimistic && !write.result && write.login === this.login && identityAt(write) === identityAt(place),
    );
  }

  #checkSent(request: HeldRequest): void {
    if (request.method === 'GET') {
      this.demand(this.server.openReads(identityOf(request)).length <= 1, 'rule 1: two reads of one identity are out');
    } else {
      const { login } = this.writes[request.body as number];
      this.demand(login === this.login, 'rule 5: a write was sent in a later scope');
    }
  }
}

export function mayAsk({ options }: Watcher): boolean {
  return !options.preventRequest && options.fetchPolicy !== 'cache-only';
}
