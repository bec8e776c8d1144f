import { medianOf, type Results } from '../driver/rounds';
import { formatNumber } from './tables';

const PANELS = [
  { task: 'mount-1k', title: 'Mount 1,000 hooks', unit: 'ms' },
  { task: 'mount-1k-url', title: 'Mount 1,000 hooks, by URL', unit: 'ms' },
  { task: 'mount-shared', title: 'Mount 10,000 on one key', unit: 'ms' },
  { task: 'update', title: '1,000 single updates', unit: 'ms' },
  { task: 'rerender', title: '50 re-renders of 1,000 hooks', unit: 'ms' },
  { task: 'compare', title: 'Refresh 1 MB of equal data', unit: 'ms' },
  { task: 'read', title: 'Cached read', unit: 'µs' },
  { task: 'invalidate', title: 'Invalidate 1 of 10,000', unit: 'µs' },
  { task: 'heap', title: 'Heap for an unwatched entry', unit: 'B' },
];
const COLOURS: Record<string, string> = { roundtrip: '#2563eb', floor: '#d4d4d8' };
const PEER_COLOUR = '#8b8b95';
const COLUMNS = 3;
const PANEL_WIDTH = 300;
const LABEL_WIDTH = 70;
const BAR_WIDTH = 145;
const LINE = 20;
const MARGIN = 20;

/** An SVG with a panel of bars for each headline task that was measured. Each panel has its own linear scale. */
export function chartOf(results: Results): string {
  const panels = PANELS.map((panel) => ({ ...panel, bars: barsOf(results, panel.task) })).filter(
    ({ bars }) => bars.length,
  );
  if (panels.length === 0) throw new Error(`The chart needs one of: ${PANELS.map(({ task }) => task).join(', ')}.`);
  const panelHeight = (Math.max(...panels.map(({ bars }) => bars.length)) + 2) * LINE;
  const width = COLUMNS * PANEL_WIDTH + 2 * MARGIN;
  const height = Math.ceil(panels.length / COLUMNS) * panelHeight + 2 * MARGIN + LINE;

  const groups = panels.map(({ title, unit, bars }, index) => {
    // One library far behind would squash all other bars, so its bar is cut.
    const scale = Math.min(bars.at(-1)?.value ?? 1, 1.5 * (bars.at(-2)?.value ?? Infinity));
    const shapes = bars.flatMap(({ library, value }, row) => {
      const y = (row + 1) * LINE;
      const length = Math.max(1, Math.round(Math.min(1, value / scale) * BAR_WIDTH));
      const weight = library === 'roundtrip' ? ' font-weight="600"' : '';
      return [
        `<text y="${y}"${weight}>${library}</text>`,
        `<rect x="${LABEL_WIDTH}" y="${y - 11}" width="${length}" height="13" fill="${COLOURS[library] ?? PEER_COLOUR}"/>`,
        value > scale ? `<path d="M${LABEL_WIDTH + length - 16} ${y + 4}l6-17" stroke="#fff" stroke-width="4"/>` : '',
        `<text x="${LABEL_WIDTH + length + 5}" y="${y}"${weight}>${formatNumber(value)} ${unit}</text>`,
      ];
    });
    const x = MARGIN + (index % COLUMNS) * PANEL_WIDTH;
    const y = MARGIN + 2.5 * LINE + Math.floor(index / COLUMNS) * panelHeight;
    return `<g transform="translate(${x} ${y})"><text font-size="13" font-weight="600">${title}</text>${shapes.join('')}</g>`;
  });

  const caption =
    'Median CPU time or heap; shorter is better. A broken bar is off the scale. The floor is a bare Map under useSyncExternalStore.';
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" role="img" font-family="system-ui, sans-serif" font-size="12" fill="#27272a">`,
    '<title>Roundtrip beside its peers</title>',
    `<rect width="${width}" height="${height}" rx="8" fill="#fff"/>`,
    `<text x="${MARGIN}" y="${MARGIN + 12}" font-size="13">${caption}</text>`,
    ...groups,
    '</svg>\n',
  ].join('\n');
}

function barsOf(results: Results, task: string): { library: string; value: number }[] {
  return Object.keys(results[task] ?? {})
    .flatMap((library) => {
      const value = medianOf(results, task, library);
      return value === undefined ? [] : [{ library, value }];
    })
    .sort((a, b) => a.value - b.value);
}
