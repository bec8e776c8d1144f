import { setImmediate } from 'node:timers/promises';
import type { Client } from '@roundtrip/core';
import { RequestProvider, resetCache } from '@roundtrip/react';
import { act, cleanup, fireEvent, render, screen } from '@testing-library/react';
import { type ReactNode, StrictMode } from 'react';
import { afterEach, beforeEach, expect, vi } from 'vitest';

/** Far more turns of the event loop than a chain of requests through msw takes. None of them waits on a clock. */
const TURNS = 20;

/** Does `work`, and lets the client, msw and React finish all that follows from it at this instant. */
export async function step(work?: () => unknown) {
  await act(async () => void work?.());
  for (let turn = 0; turn < TURNS; turn++) await act(() => setImmediate());
}

/** Moves the clock on. */
export async function elapse(ms: number) {
  await act(() => vi.advanceTimersByTimeAsync(ms));
  await step();
}

export const text = () => document.body.textContent;
export const button = (label: string) => screen.getByText<HTMLButtonElement>(label);
export const press = (label: string) => step(() => fireEvent.click(button(label)));

/** Stops the clock for each test of the file, empties the cache after it, and fails it on a warning from React or msw. */
export function testPage(client?: Client) {
  beforeEach(() => {
    Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] });
    vi.spyOn(console, 'error');
  });
  afterEach(async () => {
    await step(cleanup);
    client?.remove();
    resetCache();
    vi.useRealTimers();
    expect(vi.mocked(console.error).mock.calls).toEqual([]);
  });

  const wrap = (ui: ReactNode) => (
    <StrictMode>
      <RequestProvider client={client}>{ui}</RequestProvider>
    </StrictMode>
  );

  /** Renders under StrictMode, and returns a function that renders something else in its place. */
  async function show(ui: ReactNode) {
    const { rerender } = render(wrap(ui));
    await step();
    return (next: ReactNode) => step(() => rerender(wrap(next)));
  }

  /** The same for a hook, whose latest result is `state`. */
  async function showHook<State extends object, Input>(useHook: (input: Input) => State, first?: Input) {
    const probe = { state: {} as State, change: (input: Input) => replace(<Probe input={input} />) };
    function Probe({ input }: { input: Input }) {
      probe.state = { ...useHook(input) };
      return null;
    }
    const replace = await show(<Probe input={first as Input} />);
    return probe;
  }

  return { show, showHook };
}
