import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { collectGarbage, type Sample, verify } from '../probe/measure';

const MEGABYTE = 1e6;
const CHECKPOINTS = 20;

/** Starts a loopback server that lasts as long as the process, and gives its address. */
export async function serve(listener: RequestListener): Promise<string> {
  const server = createServer(listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

/** Fresh chunks that add up to `bytes`. Were one chunk reused, a reader that hoards them would look flat. */
export function* chunks(bytes: number): Generator<Uint8Array> {
  for (let left = bytes; left > 0; left -= 50_000) yield Buffer.alloc(Math.min(left, 50_000), 'x');
}

/** Watches memory while `total` bytes or messages pass. The server is in this process too, so it counts as well. */
export class Meter {
  private passed = 0;
  private readonly held: number[] = [];
  private readonly start = heldBytes();
  private readonly startedAt = performance.now();

  constructor(private readonly total: number) {}

  /** Notes that this many have passed. */
  count(amount: number): void {
    this.passed += amount;
    if (this.passed / this.total > this.held.length / CHECKPOINTS) this.held.push(heldBytes() - this.start);
  }

  /** Fails the run unless all have passed. */
  sample(): Sample {
    verify(this.passed === this.total, `all ${this.total} pass, not ${this.passed}`);
    return {
      'most held MB': Math.max(...this.held) / MEGABYTE,
      'held MB, early': (this.held[1] as number) / MEGABYTE,
      'held MB, late': (this.held.at(-1) as number) / MEGABYTE,
      'peak resident MB': (process.resourceUsage().maxRSS * 1024) / MEGABYTE,
      'wall ms': performance.now() - this.startedAt,
    };
  }
}

function heldBytes(): number {
  // A buffer's memory is given back one collection after it dies.
  collectGarbage();
  collectGarbage();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}
