import { type HeldRequest, heldTransport } from '../support/held-transport';

export const PATHS = ['/items', '/items/1', '/items/2'] as const;
export type Path = (typeof PATHS)[number];

/** A reply says whose it is and how new, so that any state can be judged by itself. */
export interface Doc {
  path: Path;
  tenant: string;
  login: number;
  version: number;
  /** The optimistic writes that show in it. The server's is always empty. */
  marks: number[];
  /** Never changes, so it must never change identity. */
  fixed: { labels: string[] };
}

export const OUTCOMES = ['ok', 'ok', 'ok', 'ok', 'ok', 'refused', 'busy', 'gateway', 'lost'] as const;
type Outcome = (typeof OUTCOMES)[number];

/** The paths that a change at `path` shows in. */
export const touchedBy = (path: Path): Path[] => (path === '/items' ? [path] : [path, '/items']);

export const pathOf = (request: HeldRequest) => request.line.split(' ')[1] as Path;
export const identityOf = (request: HeldRequest) => `${request.headers.tenant ?? ''}${pathOf(request)}`;

/** A server that handles a request at one moment and whose answer arrives at a later one. */
export class Server {
  readonly network = heldTransport(async () => {});
  /** For each write, the versions that it has made. */
  readonly committed = new Map<number, Map<Path, number>>();
  readonly #versions = new Map<string, number>();
  readonly #answers = new Map<HeldRequest, () => void>();
  readonly #failed = new Set<HeldRequest>();
  #clock = 0;

  doc(login: number, tenant: string, path: Path): Doc {
    const version = this.#versions.get(login + path) ?? 0;
    return { path, tenant, login, version, marks: [], fixed: { labels: ['a', 'b'] } };
  }

  change(login: number, paths: Path[]): Map<Path, number> {
    for (const path of paths) this.#versions.set(login + path, ++this.#clock);
    return new Map(paths.map((path) => [path, this.#versions.get(login + path) as number]));
  }

  /** Aborted ones too: their answers may still arrive. */
  unanswered(): HeldRequest[] {
    return this.network.requests.filter((request) => !request.answered);
  }

  openReads(identity?: string): HeldRequest[] {
    return this.network
      .open()
      .filter((request) => request.method === 'GET' && (!identity || identityOf(request) === identity));
  }

  handle(request: HeldRequest, outcome: Outcome): void {
    if (this.#answers.has(request)) return;
    const login = Number(request.headers.login);
    const path = pathOf(request);
    // No client could know of a write that is carried out after it has hung up.
    if (request.method !== 'GET' && !request.aborted && outcome !== 'refused' && outcome !== 'busy') {
      this.committed.set(request.body as number, this.change(login, touchedBy(path)));
    }
    const doc = this.doc(login, request.headers.tenant ?? '', path);
    const etag = `"${login}-${doc.version}"`;
    const answers = {
      ok: () =>
        request.headers['if-none-match'] === etag
          ? request.fail(304, undefined, { etag })
          : request.reply(doc, { headers: { etag } }),
      refused: () => request.fail(400),
      busy: () => request.fail(503),
      gateway: () => request.fail(502),
      lost: () => request.drop(),
    };
    this.#answers.set(request, answers[outcome]);
    if (outcome !== 'ok') this.#failed.add(request);
  }

  hasFailed(request: HeldRequest): boolean {
    return this.#failed.has(request);
  }

  answer(request: HeldRequest, outcome: Outcome): void {
    this.handle(request, outcome);
    this.#answers.get(request)?.();
  }
}
