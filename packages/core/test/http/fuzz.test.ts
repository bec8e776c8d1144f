import { createClient, filenameOf, RequestError, stream } from '@roundtrip/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { collect, cut, drain, replying } from '../support/bodies';
import { BASE } from '../support/held-transport';
import { runsOf } from '../support/property-runs';

const { testTimeout, ...runs } = runsOf(200);
const property = (name, ...parts) =>
  test(name, { timeout: testTimeout }, () => fc.assert(fc.asyncProperty(...parts), runs));

/** Text made mostly of a grammar's own pieces, which reaches further into a parser than random characters do. */
const soup = (...pieces) =>
  fc.string({
    unit: fc.oneof({ weight: 5, arbitrary: fc.constantFrom(...pieces) }, fc.string({ maxLength: 2 })),
    maxLength: 20,
    size: 'max',
  });
const anyText = fc.string({ unit: 'binary' });
const chunkSize = fc.integer({ min: 1, max: 40 });

const echo = (options) =>
  createClient({
    baseUrl: `${BASE}/v1`,
    transport: async (url, { headers }) => Response.json({ url, headers }),
    ...options,
  });

property(
  'any URL is refused as usage or sent, and inherited headers stay at their origin',
  soup(
    '/',
    '//',
    '\\',
    ':',
    ':id',
    '{id}',
    '{',
    '}',
    '?',
    '#',
    '@',
    '%',
    '.',
    '\t',
    ' ',
    '\ud800',
    'https:',
    'https://',
    'api.test',
    'other.example',
  ),
  fc.option(fc.record({ id: anyText }), { nil: undefined }),
  async (url, params) => {
    const { data, error } = await echo({ headers: { 'x-key': 'k' } }).request({ url, params });
    if (error) expect(error.kind).toBe('usage');
    else if (data.headers['x-key']) expect(new URL(data.url).origin).toBe(BASE);
  },
);

property(
  'any text comes through a path and a query as itself',
  anyText.filter((text) => !/^\.{0,2}$/.test(text)),
  fc.dictionary(anyText, anyText),
  async (id, query) => {
    const { pathname, searchParams } = new URL((await echo().get('/a/:id/b', { params: { id }, query })).url);
    expect(pathname.split('/').map(decodeURIComponent)).toEqual(['', 'v1', 'a', id, 'b']);
    expect([...searchParams]).toEqual(Object.entries(query));
  },
);

const reversed = (value) => {
  if (Array.isArray(value)) return value.map(reversed);
  if (Object.getPrototypeOf(value ?? 0) !== Object.prototype) return value;
  return Object.fromEntries(
    [...Object.entries(value).map(([name, item]) => [name, reversed(item)]), ['absent field', undefined]].reverse(),
  );
};

property(
  'a key finds its data whatever the order of its fields, or is refused as usage',
  fc.anything({
    withBigInt: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withTypedArray: true,
    withBoxedValues: true,
  }),
  async (value) => {
    const client = echo();
    try {
      client.setData({ cacheKey: [value] }, 'found');
    } catch (error) {
      return void expect(error).toMatchObject({ name: 'RequestError', kind: 'usage' });
    }
    expect(client.getData({ cacheKey: [reversed(structuredClone(value))] })).toBe('found');
    expect(client.getData({ cacheKey: [[value]] })).toBeUndefined();
  },
);

property(
  'different lists of text never share a key',
  fc.array(soup('"', ',', '\n', '\t', '\\', '[', ']'), { minLength: 2 }),
  async (parts) => {
    const client = echo();
    client.setData({ cacheKey: parts }, 'found');
    for (const joint of ['', ',', '\n', '"\n"'])
      expect(client.getData({ cacheKey: parts.join(joint) })).toBeUndefined();
  },
);

property(
  'any content type with any bytes gives data or a parse error',
  soup(
    'application/',
    'text/',
    'json',
    '+json',
    'html',
    'xml',
    ';',
    ',',
    ' ',
    'charset=',
    '"',
    'utf-16',
    'gbk',
    'replacement',
  ),
  fc.oneof(fc.uint8Array(), fc.json()),
  chunkSize,
  async (type, content, size) => {
    const whole = await replying(content, type).request('/x');
    const inPieces = await replying(cut(content, size), type).request('/x');
    expect(whole.error?.kind ?? 'parse').toBe('parse');
    expect([inPieces.ok, inPieces.data]).toEqual([whole.ok, whole.data]);
  },
);

property(
  'any Cache-Control and Age leave a read working, and no-cache before them always counts',
  soup('max-age', 'no-store', '=', ',', '"', ' ', '60', '-1', '9'.repeat(400)),
  soup('1', '-', 'e9', ','),
  fc.boolean(),
  async (directives, age, noCache) => {
    const headers = { 'cache-control': noCache ? `no-cache, ${directives}` : directives, age };
    let count = 0;
    const client = echo({ transport: async () => Response.json(++count, { headers }) });
    expect([await client.read('/x'), await client.read('/x')]).toEqual([1, noCache ? 2 : count]);
  },
);

property(
  'any Content-Disposition gives a plain name or none',
  soup(
    '; filename=',
    '; filename*=',
    "UTF-8''",
    "gbk''",
    '"',
    '\\',
    '/',
    '..',
    ';',
    '%',
    '%2F',
    '%5c',
    '%00',
    '%E2',
    'é',
    'C:',
    ' ',
    '\ud800',
  ),
  async (header) => {
    expect(filenameOf({ 'content-disposition': header }) ?? 'none').toMatch(/^(?!\.+$|[a-z]:)[^/\\\p{Cc}]+$/iu);
  },
);

property(
  'any name comes through Content-Disposition as itself',
  fc.stringMatching(/^[\w;="'%é名😀][\w;="'%é名😀 .]*\.txt$/u),
  async (name) => {
    for (const parameter of [`filename=${JSON.stringify(name)}`, `filename*=UTF-8''${encodeURIComponent(name)}`]) {
      expect(filenameOf({ 'content-disposition': `attachment; ${parameter}; size=1` })).toBe(name);
    }
  },
);

property(
  'any values come through NDJSON, however its lines end and its bytes are cut',
  fc.array(fc.json({ stringUnit: 'binary' })),
  fc.constantFrom('\n', '\r\n', '\r', '\n\n'),
  chunkSize,
  async (lines, ending, size) => {
    const messages = await collect(stream(replying(cut(lines.join(ending), size), 'application/x-ndjson'), '/x'));
    expect(messages.map(({ data }) => data)).toEqual(lines.map((line) => JSON.parse(line)));
  },
);

property(
  'any stream gives the same messages and the same kind of ending, however its bytes are cut',
  fc.constantFrom('application/x-ndjson', 'text/event-stream'),
  soup('\n', '\n\n', '\r', '\r\n', 'data', 'data:', 'id:', 'event:', ':', ' ', '1', '[]', '"é"', '\ufeff', '\x1e'),
  chunkSize,
  async (type, text, size) => {
    const [whole, inPieces] = [text, cut(text, size)].map((content) =>
      drain(stream(replying(content, type), { url: '/x', reconnect: false })),
    );
    const error = await whole.done;
    expect(error === undefined || (error instanceof RequestError && error.kind === 'parse')).toBe(true);
    expect([(await inPieces.done)?.kind, inPieces.items]).toEqual([error?.kind, whole.items]);
  },
);
