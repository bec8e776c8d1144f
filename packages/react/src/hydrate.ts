import type { Snapshot } from '@roundtrip/core';
import { HydratedPart } from '@roundtrip/core/internal';
import { createElement, type ReactElement, type ReactNode, useMemo } from 'react';
import { RequestProvider, useClient } from './provider';
import { useRendered } from './use-rendered';

/** The props of `Hydrate`. */
export interface HydrateProps {
  /** What `dehydrate` returned. `undefined` changes nothing. */
  snapshot: Snapshot | null | undefined;
  children?: ReactNode;
}

/** Gives the hooks beneath it the data of a snapshot, on the server and in the browser. It never replaces newer data. */
export function Hydrate({ snapshot, children }: HydrateProps): ReactElement {
  const parent = useClient();
  const part = useMemo(() => new HydratedPart(parent), [parent]);
  part.render(snapshot, useRendered(), children === undefined);
  return createElement(RequestProvider, { client: part.client }, children);
}
