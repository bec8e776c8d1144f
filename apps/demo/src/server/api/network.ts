import type { Socket } from 'node:net';
import { setTimeout as wait } from 'node:timers/promises';
import type { HttpBindings } from '@hono/node-server';
import { RESPONSE_ALREADY_SENT } from '@hono/node-server/utils/response';
import { Hono } from 'hono';
import { z } from 'zod';
import type { Network } from '../../api/model';
import { checked, problem } from './problem';

const Change = z
  .object({ latency: z.number().min(0).max(3000), failureRate: z.number().min(0).max(100), offline: z.boolean() })
  .partial();

/** The settings behind the network panel, and their effect on every route that is added after these. */
export function networkRoutes(latency: number): Hono<{ Bindings: HttpBindings }> {
  const network: Network = { latency, failureRate: 0, offline: false };
  const busy = new Set<Socket>();

  return new Hono<{ Bindings: HttpBindings }>()
    .get('/network', (c) => c.json(network))
    .patch('/network', checked('json', Change), (c) => {
      Object.assign(network, c.req.valid('json'));
      if (network.offline) for (const socket of busy) socket.destroy();
      return c.json(network);
    })
    .use(async ({ env: { incoming, outgoing } }, next) => {
      const { socket } = incoming;
      if (network.offline) {
        socket.destroy();
        return RESPONSE_ALREADY_SENT;
      }
      busy.add(socket);
      outgoing.once('close', () => busy.delete(socket));
      await wait(network.latency);
      if (Math.random() * 100 < network.failureRate) throw problem(503, 'The server failed on purpose.');
      return next();
    });
}
