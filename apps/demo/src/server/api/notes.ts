import { Hono } from 'hono';
import { z } from 'zod';
import type { Note } from '../../api/model';
import { checked } from './problem';

/** Notes from the field, which the offline page writes. */
export function noteRoutes(): Hono {
  const notes: Note[] = [
    { id: 1, text: 'Dock 14 has a loose bolt' },
    { id: 2, text: 'No signal under the railway bridge' },
  ];

  return new Hono()
    .get('/notes', (c) => c.json(notes.toReversed()))
    .post('/notes', checked('json', z.object({ text: z.string().trim().min(1).max(120) })), (c) => {
      const note = { id: notes.length + 1, ...c.req.valid('json') };
      notes.push(note);
      return c.json(note, 201);
    });
}
