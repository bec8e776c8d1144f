import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseLinks, resolveLink } from '../../src/lists/link';
import { runsOf } from '../support/property-runs';

const textOf = (...pieces) => fc.string({ unit: fc.constantFrom(...pieces), maxLength: 20 });

test.each([
  ['</a>; rel="prev", </b>; rel="next"', '/b'],
  ['</b>;REL=Next', '/b'],
  ['</b> ; rel = "last next"', '/b'],
  ['</b?x=1,2;rel=prev>; rel=next , </c>; rel=next', '/b?x=1,2;rel=prev'],
  ['</a>; title="x, </c>; rel=next"; rel=prev, </b>; rel=next', '/b'],
  ['</a>; title="say \\"hi\\"; rel=next"', undefined],
  ['</a>; rel=prev; rel=next', undefined],
  ['</a>; rel=next; anchor="#other"', undefined],
  ['</a>; rel=next-archive', undefined],
  ['/a; rel=next', undefined],
  ['</a>, ; rel=next', undefined],
])('the next link of %s is %s', (header, next) => {
  expect(parseLinks(header).get('next')).toBe(next);
});

test('any well-formed header gives the first target of each relation', () => {
  const link = fc.record({
    target: textOf('a', '/', '?', ',', ';', '"', '=', 'rel=next'),
    relation: fc.constantFrom('next', 'prev', 'last'),
    title: textOf('a', ',', ';', '"', '\\', '<', '>', ' ', '; rel=next'),
    quote: fc.constantFrom('', '"'),
    space: fc.constantFrom('', ' ', '\t '),
  });
  const write = ({ target, relation, title, quote, space }) =>
    [`${space}<${target}>`, `title=${JSON.stringify(title)}`, `rel=${quote}${relation}${quote}${space}`].join(
      `;${space}`,
    );
  const property = fc.property(fc.array(link), (links) => {
    const expected = new Map(links.toReversed().map(({ relation, target }) => [relation, target]));
    expect(parseLinks(links.map(write).join())).toEqual(expected);
  });
  fc.assert(property, runsOf(500));
});

test('any text at all gives only targets that stand in it', () => {
  const junk = textOf('<', '>', ';', ',', '"', '\\', '=', ' ', 'rel', 'next', '; rel=next', '</a>', '\n', '\ud800');
  const property = fc.property(junk, (header) => [...parseLinks(header).values()].every((url) => header.includes(url)));
  fc.assert(property, runsOf(2000));
});

// A parser that took quadratic time would need hours for these.
test.each(['<', '"', '\\"', ' ', ';', '; ', ';a ', ';a= ', ';a="', '<a>;rel=" ', 'a'])(
  'a million of %j are read to the end',
  (piece) => {
    expect(parseLinks(`</b>; rel=next, <c>;${piece.repeat(1_000_000)}`).get('next')).toBe('/b');
  },
);

test('a link leads where the URL standard says', () => {
  const path = fc.array(fc.constantFrom('a', 'b', '.', '..'), { minLength: 1 }).map((segments) => segments.join('/'));
  const link = fc
    .tuple(fc.constantFrom('', '/', '//h.test/', 'http://h.test/', '?', '#'), path)
    .map((parts) => parts.join(''));
  const from = fc.constantFrom('https://api.test', 'https://api.test/v1/rows?p=1', 'https://api.test/v1/');
  const target = (url) => url.href.split('#')[0];
  const property = fc.property(link, from, (given, base) => {
    expect(target(new URL(resolveLink(given, base)))).toBe(target(new URL(given, base)));
  });
  fc.assert(property, runsOf(300));
});
