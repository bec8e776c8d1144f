import { RequestProvider } from '@roundtrip/react';
import { act, cleanup } from '@testing-library/react';
import { Component, StrictMode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { afterEach, beforeEach, expect, onTestFinished, vi } from 'vitest';
import { heldClient, settle } from '../../../core/test/support/held-transport';

/** Lets React and the client finish all that waits for no timer and no reply. */
export const flush = async () => void (await act(settle));

/** A browser's client on a held network, and a wrapper that provides it under StrictMode. */
export function browser(options?) {
  const { client, network } = heldClient(options, flush);
  const wrapper = ({ children }) => (
    <StrictMode>
      <RequestProvider client={client}>{children}</RequestProvider>
    </StrictMode>
  );
  return { client, network, wrapper };
}

/** Shows an error's message on a button that resets it. */
export class Boundary extends Component {
  state = { error: undefined };
  static getDerivedStateFromError = (error) => ({ error });
  render() {
    const { error } = this.state;
    return error ? (
      <button type="button" onClick={() => this.setState({ error: undefined })}>
        {error.message}
      </button>
    ) : (
      this.props.children
    );
  }
}

/** Fails each test of the file in which React warns, unless the warning matches `expected`. */
export function forbidWarnings(expected = /$^/) {
  let logged: ReturnType<typeof vi.spyOn>;
  beforeEach(() => {
    globalThis.IS_REACT_ACT_ENVIRONMENT = true;
    logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  });
  afterEach(() => {
    cleanup();
    vi.useRealTimers();
    // React says this of any process that is both the server and the browser.
    const warnings = logged.mock.calls
      .map((parts) => parts.join(' '))
      .filter((text) => !/multiple renderers/.test(text));
    vi.restoreAllMocks();
    document.body.innerHTML = '';
    expect(warnings.filter((text) => !expected.test(text))).toEqual([]);
  });
}

/** Puts a server's markup in the document. `hydrateWith` hydrates it, and reports a mismatch as a warning. */
export function load({ html, script = '' }) {
  document.body.innerHTML = `<div id="root">${html}</div>${script}`;
  const element = document.getElementById('root');
  return {
    element,
    text: () => element.innerHTML.replace(/<script.*?<\/script>/gs, '').replace(/<[^>]*>/g, ''),
    async hydrateWith(tree) {
      await act(async () => {
        const root = hydrateRoot(element, tree, { onRecoverableError: (error) => console.error(error) });
        onTestFinished(() => act(() => root.unmount()));
      });
      await flush();
    },
  };
}
