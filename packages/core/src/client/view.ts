import { type HeaderChanges, mergeHeaders } from '../http/headers';
import { cleanBase, originOf } from '../http/url';
import type { Engine } from './engine';
import type { Defaults } from './options';

/** A client, or one `extend` or provider on top of it. */
export interface View {
  readonly engine: Engine;
  readonly parent: View | undefined;
  /** A provider replaces these as it renders, so that its functions are always the latest. */
  options: Defaults;
  /** The base in force here. */
  readonly base: string | undefined;
  /** What this view and its parents add to the identity of a read. The client itself adds nothing. */
  readonly identity: { base?: string; headers?: HeaderChanges; credentials?: string; source?: number } | undefined;
}

/** A view on top of `parent`. With a `source` number, it shares no entries with other views. */
export function extendView(parent: View, options: Defaults, source?: number): View {
  const { baseUrl, headers, init } = options;
  const base = baseUrl ? cleanBase(baseUrl) : undefined;
  const inherited = parent.identity;
  const identity = {
    base: base ?? inherited?.base,
    headers: mergeHeaders(inherited?.headers, typeof headers === 'function' ? undefined : headers),
    credentials: init?.credentials ?? inherited?.credentials,
    source: source ?? inherited?.source,
  };
  return { engine: parent.engine, parent, options, base: base ?? parent.base, identity };
}

/** The client and each view on it down to `view`, outermost first. */
export function lineageOf(view: View): View[] {
  return view.parent ? [...lineageOf(view.parent), view] : [view];
}

/** An option as the request gives it, else as the nearest view does. */
export function setting<Name extends keyof Defaults>(
  { view, request }: { view: View; request: object },
  name: Name,
): Defaults[Name] {
  let value = (request as Defaults)[name];
  for (let at: View | undefined = view; value == null && at; at = at.parent) value = at.options[name];
  return value ?? undefined;
}

/** Whether the request or any view gives an option that merges. `false`, as from `token && { ... }`, gives nothing. */
export function isGiven(
  { view, request }: { view: View; request: object },
  name: 'headers' | 'interceptors' | 'init' | 'meta',
): boolean {
  let value = (request as Defaults)[name];
  for (let at: View | undefined = view; !value && at; at = at.parent) value = at.options[name];
  return !!value;
}

/** Whether credentials that were given under `base`, on `view`, may go to `url`. */
export function trusts(view: View, base: string | undefined, url: string): boolean {
  if (base === undefined) return true;
  const origins = lineageOf(view).flatMap(({ options }) => options.trustedOrigins ?? []);
  return [base, ...origins].map(originOf).includes(originOf(url));
}

/** Equal for two sets of options when one can replace the other in a view without its consumers having to know. */
export function fingerprintOf({ headers, init, ...others }: Defaults): string {
  const plain = Object.entries(others).filter(([, value]) => Object(value) !== value);
  return JSON.stringify([
    typeof headers === 'function' || Object.entries(mergeHeaders(headers)),
    init?.credentials,
    plain.join(),
  ]);
}
