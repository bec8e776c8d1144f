// The app's own rules for buttons, tables and the like are undone first. Every rule of ours outweighs that reset.
const STYLES = `
.rtd-root, .rtd-root :where(:not(svg, path)) { all: revert; box-sizing: border-box; }
.rtd-root {
  --rtd-back: #15171e; --rtd-raised: #1e212b; --rtd-line: #2d3140; --rtd-text: #e3e6ef; --rtd-dim: #9aa1b5;
  --rtd-accent: #93a7ff; --rtd-good: #62d69b; --rtd-bad: #ff8d8d; --rtd-busy: #f3c564;
  --rtd-mono: 12px/1.6 ui-monospace, SFMono-Regular, Menlo, Consolas, 'DejaVu Sans Mono', monospace;
  display: contents; color: var(--rtd-text); color-scheme: dark; direction: ltr; text-align: left;
  font: 13px/1.45 system-ui, sans-serif; font-variant-numeric: tabular-nums; letter-spacing: normal;
}
.rtd-root :where(button, input) { font: inherit; color: inherit; background: none; border: 0; padding: 0; }
.rtd-root :where(button, summary) { cursor: pointer; }
.rtd-root :where(ul, p, dl, dd) { margin: 0; padding: 0; list-style: none; }
.rtd-root :focus-visible { outline: 2px solid var(--rtd-accent); outline-offset: -2px; }
.rtd-root [data-tone] { color: var(--rtd-dim); }
.rtd-root [data-tone=good] { color: var(--rtd-good); }
.rtd-root [data-tone=bad] { color: var(--rtd-bad); }
.rtd-root [data-tone=busy] { color: var(--rtd-busy); }
.rtd-root [data-tone=note] { color: var(--rtd-accent); }
.rtd-root [data-none=true] { color: var(--rtd-dim); }
.rtd-spoken { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }
.rtd-logo { width: 20px; height: 20px; fill: none; stroke: var(--rtd-accent); stroke-width: 2; stroke-linecap: round; stroke-linejoin: round; }

.rtd-launcher, .rtd-panel { position: fixed; z-index: 2147483000; }
.rtd-launcher {
  right: 16px; bottom: 16px; width: 40px; height: 40px; display: grid; place-items: center; border-radius: 50%;
  background: var(--rtd-back); border: 1px solid var(--rtd-line); box-shadow: 0 2px 10px #0005;
}
.rtd-panel {
  inset: auto 0 0; height: min(380px, 60vh); display: flex; flex-direction: column;
  background: var(--rtd-back); border-top: 1px solid var(--rtd-line); box-shadow: 0 -4px 20px #0003;
}
.rtd-panel[data-tall=true] { height: 90vh; }
.rtd-bar { display: flex; align-items: center; gap: 8px; padding: 0 8px 0 12px; background: var(--rtd-raised); border-bottom: 1px solid var(--rtd-line); }
.rtd-brand { display: flex; align-items: center; gap: 7px; margin-right: 8px; font-weight: 600; }
.rtd-bar [role=tablist] { display: flex; margin-right: auto; white-space: nowrap; }
.rtd-bar [role=tab] { padding: 10px 12px; color: var(--rtd-dim); }
.rtd-bar [aria-selected=true] { color: var(--rtd-text); box-shadow: inset 0 -2px var(--rtd-accent); }
.rtd-count, .rtd-mark { padding: 1px 6px; border-radius: 9px; background: var(--rtd-line); font: 11px/1.45 system-ui, sans-serif; white-space: nowrap; }
.rtd-bar input { width: 220px; min-width: 0; padding: 4px 8px; border: 1px solid var(--rtd-line); border-radius: 6px; background: var(--rtd-back); }
.rtd-icon { flex: none; width: 28px; height: 28px; border-radius: 6px; color: var(--rtd-dim); font-size: 17px; }
.rtd-action { padding: 4px 11px; border: 1px solid var(--rtd-line); border-radius: 6px; background: var(--rtd-raised); }
.rtd-action:hover, .rtd-icon:hover { background: var(--rtd-line); color: var(--rtd-text); }
.rtd-action:disabled { opacity: .45; cursor: not-allowed; }
.rtd-body { flex: 1; min-height: 0; }
.rtd-scroll { position: relative; height: 100%; min-width: 0; overflow: auto; overscroll-behavior: contain; scroll-padding-top: 30px; scrollbar-width: thin; }
.rtd-empty { padding: 24px; color: var(--rtd-dim); text-align: center; }
.rtd-heading { position: sticky; top: 0; z-index: 1; background: var(--rtd-back); color: var(--rtd-dim); font-size: 11px; }
.rtd-status { font-size: 11px; font-weight: 600; white-space: nowrap; }
.rtd-status::before { content: ''; display: inline-block; width: 7px; height: 7px; margin-right: 7px; border-radius: 50%; background: currentColor; }
.rtd-request { display: flex; align-items: center; gap: 7px; min-width: 0; font: var(--rtd-mono); }
.rtd-method { color: var(--rtd-dim); }
.rtd-method:empty { display: none; }
.rtd-label { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }

.rtd-split { display: grid; grid-template: 100% / 11fr 9fr; height: 100%; }
.rtd-entry {
  display: grid; grid-template-columns: 84px minmax(0, 1fr) 48px 56px; align-items: center; gap: 10px; width: 100%;
  padding: 6px 12px; border-bottom: 1px solid var(--rtd-raised); text-align: left;
}
.rtd-entry > :nth-child(n + 3) { text-align: right; }
button.rtd-entry:hover, .rtd-root tbody tr:hover { background: var(--rtd-raised); }
button.rtd-entry[aria-current=true] { background: #252b44; }
.rtd-details { display: grid; align-content: start; grid-template-columns: 100%; gap: 10px; padding: 12px 16px; border-left: 1px solid var(--rtd-line); }
.rtd-title { font: var(--rtd-mono); font-size: 13px; overflow-wrap: anywhere; }
.rtd-actions { display: flex; gap: 6px; }
.rtd-error { padding: 6px 10px; border-radius: 6px; background: #ff8d8d1a; color: var(--rtd-bad); overflow-wrap: anywhere; }
.rtd-details dl { display: flex; flex-wrap: wrap; gap: 4px 24px; }
.rtd-details dt { color: var(--rtd-dim); font-size: 11px; }
.rtd-tree { padding-top: 8px; border-top: 1px solid var(--rtd-line); font: var(--rtd-mono); }
.rtd-tree summary { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.rtd-tree summary::marker, .rtd-tree [data-kind=branch] { color: var(--rtd-dim); }
.rtd-fields { margin-left: 3px; padding-left: 11px; border-left: 1px solid var(--rtd-line); }
.rtd-leaf { padding-left: 13px; overflow-wrap: anywhere; }
.rtd-name { color: var(--rtd-accent); }
.rtd-tree [data-kind=string] { color: var(--rtd-good); }
.rtd-tree [data-kind=number] { color: var(--rtd-busy); }
.rtd-tree [data-kind=hidden] { color: var(--rtd-dim); font-style: italic; }

.rtd-root table { width: 100%; table-layout: fixed; border-spacing: 0; font: inherit; color: inherit; }
.rtd-root :is(th, td) {
  padding: 6px 12px; border-bottom: 1px solid var(--rtd-raised); font-weight: normal; text-align: left;
  overflow: hidden; text-overflow: ellipsis; white-space: nowrap;
}
.rtd-root tr > :nth-child(1) { width: 88px; color: var(--rtd-dim); }
.rtd-root tr > :nth-child(2) { width: 112px; }
.rtd-root tr > :nth-child(4) { width: 24%; }
.rtd-root tr > :nth-child(5) { width: 80px; text-align: right; }
.rtd-root tr > :nth-child(6) { width: 18%; }
.rtd-problem { color: var(--rtd-bad); font-size: 12px; white-space: normal; }
.rtd-span { display: block; min-width: 3px; height: 7px; border-radius: 2px; background: currentColor; }

@media (max-width: 720px) {
  .rtd-split { grid-template: 2fr 3fr / 100%; }
  .rtd-details { border-left: 0; border-top: 1px solid var(--rtd-line); }
  .rtd-brand, .rtd-root tr > :is(:nth-child(1), :nth-child(5), :nth-child(6)) { display: none; }
  .rtd-root tr > :nth-child(4) { width: 30%; white-space: normal; }
  .rtd-root :is(th, td), .rtd-bar [role=tab] { padding-inline: 6px; }
  .rtd-root tr > :nth-child(2) { width: 100px; }
  .rtd-bar { gap: 4px; padding-inline: 4px; }
}
`;

/**
 * Styles the document or shadow root that `element` is in, and returns a function that undoes it. A Content-Security-
 * Policy refuses a style element without a nonce, but allows a sheet that a script constructs.
 */
export function adoptStyles(element: Element): (() => void) | undefined {
  const root = element.getRootNode() as Document | ShadowRoot;
  const window = element.ownerDocument.defaultView;
  if (!root.adoptedStyleSheets || !window) return undefined;
  const sheet = new window.CSSStyleSheet();
  sheet.replaceSync(STYLES);
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  return () => {
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((each) => each !== sheet);
  };
}
