import { randomUUID } from 'node:crypto';
import { Hono } from 'hono';
import { basicAuth } from 'hono/basic-auth';
import { bearerAuth } from 'hono/bearer-auth';
import type { Forecast } from '../api/model';
import { problem } from './api/problem';
import { cycle } from './api/seed';

const CELSIUS = new Map([
  ['Lisbon', 21],
  ['Oslo', 6],
  ['Kyoto', 15],
  ['Nairobi', 24],
]);
const DAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday'];
const SKIES = ['sun', 'sun', 'cloud', 'rain', 'cloud', 'sun', 'rain'] as const;

/** What the weather service gave its customer. */
export interface Credentials {
  clientId: string;
  clientSecret: string;
}

/** Plays a third party: a weather API on a port of its own, behind OAuth 2 client credentials. */
export function createWeatherService({ clientId, clientSecret }: Credentials): Hono {
  const token = `weather-token-${randomUUID()}`;

  return new Hono()
    .post('/oauth/token', basicAuth({ username: clientId, password: clientSecret }), (c) =>
      c.json({ access_token: token, token_type: 'Bearer', expires_in: 3600 }),
    )
    .use(bearerAuth({ token }))
    .get('/v1/billing', (c) => c.json({ plan: 'Enterprise' }))
    .get('/v1/forecasts/:city', (c) => {
      const city = c.req.param('city');
      const usual = CELSIUS.get(city);
      if (usual === undefined) throw problem(404, 'There is no forecast for that city.');
      const days = DAYS.map((day, index) => {
        const sky = cycle(SKIES, usual + index);
        return { day, sky, celsius: usual + (index % 3) + { sun: 2, cloud: 0, rain: -3 }[sky] };
      });
      return c.json<Forecast>({ city, days });
    });
}
