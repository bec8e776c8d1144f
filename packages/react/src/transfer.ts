import { dataScripts, type Transfer } from '@roundtrip/core/internal';
import { createElement, type ReactElement } from 'react';

/** The inert script that carries a read's data. `reader` is the `useId` of the component that read it. */
function transferElement({ name, text }: Transfer, reader: string): ReactElement {
  return createElement('script', {
    type: 'application/json',
    'data-roundtrip': name,
    'data-reader': reader,
    // The browser keeps the server's element as it is.
    suppressHydrationWarning: true,
    // biome-ignore lint/security/noDangerouslySetInnerHtml: the text has no "<", and React 18 would escape its quotes
    dangerouslySetInnerHTML: { __html: text },
  });
}

const withoutTransfer = /* @__PURE__ */ new WeakMap<object, object>();

/**
 * Adds the field `transfer` to `state`, through a proxy. Copying would read every field, and `ReadTracker` would then
 * render for all of them.
 */
export function withTransfer<State extends object>(
  state: State,
  transfer: Transfer | undefined,
  reader: string,
): State {
  const known = transfer ? undefined : withoutTransfer.get(state);
  if (known) return known as State;
  const added = { transfer: transfer ? transferElement(transfer, reader) : null };
  const holderOf = (field: string | symbol): object => (field === 'transfer' ? added : state);
  const result = new Proxy(state, {
    get: (_state, field) => Reflect.get(holderOf(field), field),
    has: (_state, field) => field in holderOf(field),
    ownKeys: () => [...Reflect.ownKeys(state), 'transfer'],
    getOwnPropertyDescriptor: (_state, field) => Reflect.getOwnPropertyDescriptor(holderOf(field), field),
  });
  if (!transfer) withoutTransfer.set(state, result);
  return result;
}

/** The text that the server wrote under `name`. */
export function findTransfer(name: string, reader: string): string | undefined {
  const scripts = dataScripts(`[data-roundtrip="${name}"]`);
  // Two clients may share a key. The `useId` tells their scripts apart, provided that the server's tree has the same
  // shape.
  const script = scripts.find((each) => each.getAttribute('data-reader') === reader) ?? scripts[0];
  return script?.textContent ?? undefined;
}
