import { CodeXml, Repeat2, Undo2 } from 'lucide-react';
import type { ElementType, ReactNode } from 'react';
import { pageAt, SECTIONS } from '../site-map';

interface ShellProps {
  path: string;
  /** Links the pages of the React app to each other without a page load. */
  appLink?: ElementType;
  /** Whether the children are the page's source, and not the page. */
  showsSource?: boolean;
  children?: ReactNode;
}

/** The navigation and the heading around every page. */
export function Shell({ path, appLink = 'a', showsSource = false, children }: ShellProps): ReactNode {
  const page = pageAt(path);
  return (
    <>
      <aside className="sidebar">
        <a className="brand" href="/">
          <Repeat2 /> Roundtrip
        </a>
        <nav aria-label="Pages">
          {Object.entries(SECTIONS).map(([heading, pages]) => (
            <section key={heading}>
              <h2>{heading}</h2>
              {pages.map(({ icon: Icon, ...each }) => {
                const Link = each.kind === 'app' ? appLink : 'a';
                return (
                  <Link key={each.path} href={each.path} aria-current={each.path === path ? 'page' : undefined}>
                    <Icon /> {each.title}
                  </Link>
                );
              })}
            </section>
          ))}
        </nav>
      </aside>
      <main>
        <header className="heading">
          <div>
            <h1>{page?.title ?? 'Not found'}</h1>
            <p>{page?.summary ?? 'The demo has no page at this address.'}</p>
          </div>
          {page && page.kind !== 'static' && (
            <a className="button" href={showsSource ? path : `${path}?source`}>
              {showsSource ? <Undo2 /> : <CodeXml />} {showsSource ? 'Back to the page' : 'View source'}
            </a>
          )}
        </header>
        {children}
      </main>
    </>
  );
}
