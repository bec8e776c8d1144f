import type { Client } from '@roundtrip/core';
import { defaultClient, warnOfLostClient } from '@roundtrip/core/internal';
import {
  type EffectScope,
  getCurrentInstance,
  getCurrentScope,
  hasInjectionContext,
  type InjectionKey,
  inject,
  type Plugin,
  provide,
} from 'vue';

const CLIENT: InjectionKey<Client> = /* @__PURE__ */ Symbol('roundtrip');

/** `inject` does not see what its own component provides. */
const ownClients = /* @__PURE__ */ new WeakMap<object, { client: Client; scope: EffectScope | undefined }>();

/** Whether any client has been provided. If so, falling back to `defaultClient` is probably a mistake. */
let hasProvided = false;

/** The scope of the component whose code is running, or another for a Pinia store that the component is first to use. */
function outermostScope(): EffectScope | undefined {
  let scope: (EffectScope & { parent?: EffectScope }) | undefined = getCurrentScope();
  while (scope && !scope.detached) scope = scope.parent;
  return scope;
}

/** Gives a whole app its client: `app.use(roundtrip(client))`. Pinia's stores get it too. */
export function roundtrip(client: Client): Plugin<[]> {
  hasProvided = true;
  return (app) => void app.provide(CLIENT, client);
}

/** Gives this component, and those beneath it, a client. For headers or defaults, give `useClient().extend(...)`. */
export function provideClient(client: Client): void {
  hasProvided = true;
  provide(CLIENT, client);
  const instance = getCurrentInstance();
  if (instance) ownClients.set(instance, { client, scope: outermostScope() });
}

/** The client in force here: the nearest that was provided, else `defaultClient`. */
export function useClient(): Client {
  const instance = getCurrentInstance();
  const own = instance && ownClients.get(instance);
  if (own && (outermostScope() ?? own.scope) === own.scope) return own.client;
  if (hasInjectionContext()) return inject(CLIENT, defaultClient);
  if (hasProvided) warnOfLostClient();
  return defaultClient;
}
