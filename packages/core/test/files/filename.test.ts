import { filenameOf, saveFile } from '@roundtrip/core';
import { expect, test } from 'vitest';

const nameIn = (parameters) => filenameOf({ 'content-disposition': `attachment; ${parameters}` });

test.each([
  ['filename=report.pdf', 'report.pdf'],
  ['FileName = "Q3; final.pdf" ; size=4', 'Q3; final.pdf'],
  ['filename=annual report (2).pdf;', 'annual report (2).pdf'],
  ['filename="say \\"hi\\".txt"', 'say "hi".txt'],
  ['filename="100%25.txt"', '100%25.txt'],
  ['filename="never closed.txt', 'never closed.txt'],
  ['note="; filename=decoy.exe"; filename=real.txt', 'real.txt'],
  ['filename=first.txt; filename=second.txt', 'first.txt'],
  ['filename="café.txt"', 'café.txt'],
  ['filename="cafÃ©.txt"', 'café.txt'],
  ['filename="報告.txt"', '報告.txt'],
  ["filename=plain.txt; filename*=UTF-8'ja'%E5%A0%B1%20%F0%9F%98%80.txt", '報 😀.txt'],
  ['filename*="utf-8\'\'caf%C3%A9.txt"', 'café.txt'],
  ["filename*=ISO-8859-1''caf%E9.txt", 'café.txt'],
  ["filename*=UTF-8''caf%E9.txt; filename=plain.txt", 'plain.txt'],
  ["filename*=klingon''a.txt; filename=plain.txt", 'plain.txt'],
])('%s names %s', (parameters, name) => {
  expect(nameIn(parameters)).toBe(name);
});

test.each([
  ['filename="../../notes.txt"', 'notes.txt'],
  ['filename=C:\\Users\\notes.txt', 'notes.txt'],
  ['filename=C:notes.txt', 'notes.txt'],
  ["filename*=UTF-8''..%2F..%5Cnotes.txt", 'notes.txt'],
  ["filename*=UTF-8''no%00tes%0D%0A%E2%80%AE.txt", 'notes.txt'],
  ['filename=".."', undefined],
  ['filename="reports/"', undefined],
  ['filename=""', undefined],
  ['name=file', undefined],
])('%s gives no directory or control character: %s', (parameters, name) => {
  expect(nameIn(parameters)).toBe(name);
});

test('it takes headers in any form, or none', () => {
  expect(filenameOf(new Headers({ 'Content-Disposition': 'inline; filename=a.txt' }))).toBe('a.txt');
  expect(filenameOf({ 'Content-Disposition': 'filename=a.txt' })).toBe('a.txt');
  expect([filenameOf({}), filenameOf(undefined)]).toEqual([undefined, undefined]);
});

test('saveFile without a page is a usage error', () => {
  expect(() => saveFile(new Blob(['a']), 'a.txt')).toThrow(expect.objectContaining({ kind: 'usage' }));
});
