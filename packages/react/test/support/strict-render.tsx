import type { Client, ClientOptions } from '@roundtrip/core';
import { RequestProvider } from '@roundtrip/react';
import { act, cleanup, render, waitFor } from '@testing-library/react';
import { type ReactNode, StrictMode } from 'react';
import { expect, onTestFinished, vi } from 'vitest';
import { heldClient, settle } from '../../../core/test/support/held-transport';

/** Runs `work` inside `act`, and lets the client and React do all that follows from it. */
export async function step(work?: () => unknown): Promise<void> {
  await act(async () => {
    work?.();
    await settle();
  });
}

/** Moves the fake clock inside `act`. */
export async function elapse(ms: number): Promise<void> {
  await step();
  await act(() => vi.advanceTimersByTimeAsync(ms));
  await step();
}

/** Waits for replies that come by themselves, until `check` passes. Only a hang outlasts it on a busy machine. */
export function until(check: () => unknown): Promise<unknown> {
  return waitFor(check, { timeout: 20_000 });
}

/** A client on a held network whose replies are released inside `act`. */
export function heldReactClient(options?: ClientOptions) {
  return heldClient(options, step);
}

/** Renders under StrictMode, and under a provider where a client is given. A warning from React fails the test. */
export function renderStrict(ui: ReactNode, client?: Client) {
  Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });
  const warnings = vi.spyOn(console, 'error');
  onTestFinished(async () => {
    cleanup();
    await settle();

    const warned = [...warnings.mock.calls];
    warnings.mockRestore();
    expect(warned).toEqual([]);
  });
  const wrap = (children: ReactNode) => (
    <StrictMode>{client ? <RequestProvider client={client}>{children}</RequestProvider> : children}</StrictMode>
  );
  const { container, rerender, unmount } = render(wrap(ui));
  return { container, unmount, rerender: (next: ReactNode) => rerender(wrap(next)), text: () => container.textContent };
}

/** Renders a hook as `renderStrict` does. `renders` has a copy of every result, and so reads every field. */
export function renderStrictHook<Result extends object, Props = undefined>(
  useHook: (props: Props) => Result,
  client?: Client,
  props?: Props,
) {
  const renders: Result[] = [];
  function Probe({ given }: { given: Props }) {
    renders.push({ ...useHook(given) });
    // Inside `act`, a loop would hang the run where it should fail one test.
    if (renders.length > 500) throw new Error('The hook renders without end');
    return null;
  }
  const { rerender, unmount } = renderStrict(<Probe given={props as Props} />, client);
  return {
    renders,
    unmount,
    rerender: (given?: Props) => rerender(<Probe given={given as Props} />),
    get result(): Result {
      return renders.at(-1) as Result;
    },
  };
}
