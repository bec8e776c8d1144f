import { envelope, showErrors } from '@roundtrip/core';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { heldClient } from '../support/held-transport';
import { catchReports } from '../support/watch';

async function answered(body, { status = 200, options, request, onError } = {}) {
  const { client, network } = heldClient({ interceptors: [envelope(options)], retry: status === 200 && 2, onError });
  const result = client.request({ url: '/a?secret=1', ...request });
  await (await network.take()).reply(body, { status });
  return result;
}

const refusal = { success: false, errorCode: 'E1', errorMessage: 'Out of stock', showType: 1, traceId: 't', host: 'h' };

describe('envelope', () => {
  test.each([[{ id: 1 }], [0], [null], [undefined]])('unwraps %j', async (data) => {
    expect(await answered({ success: true, data })).toMatchObject({ ok: true, data });
  });

  test.each([[{ data: 1 }], [{ success: 3, data: 1 }], [[1]], ['text'], [null], [undefined]])(
    'passes %j, which is no envelope',
    async (body) => expect((await answered(body)).data).toEqual(body),
  );

  test('takes the data from another field, or keeps the whole', async () => {
    const body = { success: true, rows: [1], total: 9 };
    expect((await answered(body, { options: { dataField: 'rows' } })).data).toEqual([1]);
    expect((await answered(body, { options: { dataField: false } })).data).toEqual(body);
  });

  test('leaves a schema the data alone to check', async () => {
    expect((await answered({ success: true, data: 1 }, { request: { schema: z.number() } })).data).toBe(1);
  });

  test('makes success: false a business error, which is not retried', async () => {
    expect((await answered(refusal)).error).toMatchObject({
      kind: 'business',
      message: 'GET /a failed: Out of stock',
      statusCode: 200,
      info: refusal,
      body: refusal,
    });
  });

  test('gives an HTTP error info, where its body is an envelope', async () => {
    expect((await answered(refusal, { status: 409 })).error).toMatchObject({ kind: 'http', info: refusal });
    expect((await answered({ title: 'No' }, { status: 409 })).error.info).toBeUndefined();
  });

  test('reads another shape through an adaptor', async () => {
    const adaptor = ({ code, msg, result }) => ({
      success: code === 0,
      errorCode: code,
      errorMessage: msg,
      data: result,
    });
    expect((await answered({ code: 0, result: 1 }, { options: { adaptor } })).data).toBe(1);
    expect((await answered({ code: 7 }, { options: { adaptor } })).error.message).toMatch(/reported 7$/);
    expect((await answered({ code: 7 }, { status: 500, options: { adaptor } })).error.info.errorCode).toBe(7);
  });

  test('finds the data in the body when the adaptor names none', async () => {
    const adaptor = ({ code }) => ({ success: code === 0 });
    expect((await answered({ code: 0, data: 1 }, { options: { adaptor } })).data).toBe(1);
  });

  test('keeps an HTTP error whose body the adaptor cannot read', async () => {
    const reports = catchReports();
    const adaptor = (body) => ({ success: body.head.ok });
    expect((await answered({}, { status: 502, options: { adaptor } })).error.statusCode).toBe(502);
    expect(reports).toHaveLength(1);
  });
});

describe('showErrors', () => {
  async function shown(body, options, names = ['warn', 'error', 'notify', 'redirect']) {
    const calls = [];
    const displays = Object.fromEntries(names.map((name) => [name, (message) => calls.push(`${name}: ${message}`)]));
    await answered(body, { ...options, onError: showErrors(displays) });
    return calls;
  }

  test.each([
    [0, []],
    [1, ['warn: Out of stock']],
    ['1', ['warn: Out of stock']],
    [2, ['error: Out of stock']],
    [4, ['notify: Out of stock']],
    [9, ['redirect: Out of stock']],
    [5, ['error: Out of stock']],
    [null, ['error: Out of stock']],
    ['constructor', ['error: Out of stock']],
  ])('routes showType %j', async (showType, calls) => {
    expect(await shown({ ...refusal, showType })).toEqual(calls);
  });

  test('shows any other failure, or one whose display is left out, as an error', async () => {
    expect(await shown(undefined, { status: 404 })).toEqual(['error: GET /a failed: 404 Not Found']);
    expect(await shown(refusal, {}, ['error'])).toEqual(['error: Out of stock']);
  });

  test('shows nothing for a silent request', async () => {
    expect(await shown(refusal, { request: { silent: true } })).toEqual([]);
  });

  test('hands over the error too', async () => {
    const warn = vi.fn();
    const { error } = await answered(refusal, { onError: showErrors({ warn }) });
    expect(warn.mock.calls).toEqual([['Out of stock', error]]);
  });
});
