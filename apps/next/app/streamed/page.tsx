import { type ReactNode, Suspense } from 'react';
import { Stats } from './stats';

export default function Page(): ReactNode {
  return (
    <Suspense fallback={<p>Counting…</p>}>
      <Stats />
    </Suspense>
  );
}
