import { startDemo } from './demo';

const port = Number(process.env.PORT || 4180);
if (!Number.isInteger(port) || port < 0 || port > 65_535) {
  console.error(`PORT must be a number from 0 to 65535, but it is "${process.env.PORT}".`);
  process.exit(1);
}

const { url } = await startDemo({ port, latency: 300 });
console.log(`The Roundtrip demo is at ${url}`);
