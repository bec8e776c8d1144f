import Link from 'next/link';
import type { ReactNode } from 'react';
import { Providers } from './providers';

export const metadata = { title: 'Roundtrip with Next.js', icons: 'data:,' };

/** Every page has data that belongs to its request. */
export const dynamic = 'force-dynamic';

export default function Layout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en">
      <body>
        <nav>
          <Link href="/prefetched">Prefetched</Link> <Link href="/streamed">Streamed</Link>
        </nav>
        <Providers>
          <main>{children}</main>
        </Providers>
      </body>
    </html>
  );
}
