import type { Client, Filter } from '@roundtrip/core';
import { collect, scriptText } from '@roundtrip/core/internal';
import { DEFAULT_ID } from '../server-data';

/** The options of `renderWithData`. */
export interface RenderWithDataOptions {
  /** The client that `render` gives to its `RequestProvider`. Make one for each page request. */
  client: Client;
  /** Renders the page, with `renderToString` say. It is called once for each pass. */
  render: () => string | Promise<string>;
  /** How many requests the page may make. One more is a `usage` error. @default 100 */
  maxRequests?: number;
  /** Which entries go into `script`. The browser fetches the others itself. @default all */
  filter?: Filter;
  /** The id of the script, for `readServerData`. @default 'roundtrip-data' */
  id?: string;
}

/** A page with its data. */
export interface RenderedPage {
  /** What the last pass rendered. */
  html: string;
  /** A script element of inert JSON, to be placed outside the React root. */
  script: string;
}

/** Renders a page, fetches in parallel what its hooks asked for, and renders again until nothing new is asked. */
export async function renderWithData({ id = DEFAULT_ID, ...options }: RenderWithDataOptions): Promise<RenderedPage> {
  const { output: html, snapshot } = await collect(options);
  const attribute = id.replace(/["'&<>\r\u2028\u2029]/g, (character) => `&#${character.charCodeAt(0)};`);
  return { html, script: `<script type="application/json" id="${attribute}">${scriptText(snapshot)}</script>` };
}
