import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import { connect, needsKey } from '../connection.js';
import { CurveList } from '../curves/curve-list.js';
import { CurvePage } from '../curves/curve-page.js';
import { parseView, useView } from '../view.js';
import { KeyForm } from './key-form.js';
import { Empty, Failure, Loading } from './states.js';
import { OnFailure, useLoad } from './use-load.js';
import { useStored } from './use-stored.js';

const PAGE_SIZE = 50;

export function App(): VNode {
  const { view, change } = useView();
  const [apiKey, setApiKey] = useStored('sessionStorage', 'wellhead-api-key');
  const [isDark, toggleTheme] = useTheme();
  const [page, setPage] = useState(1);
  const [tenantText, setTenantText] = useState(view.tenant);
  useLayoutEffect(() => setTenantText(view.tenant), [view.tenant]);
  const path = view.tenant ? `./${encodeURIComponent(view.tenant)}/` : './';
  const connection = { baseUrl: new URL(path, location.href).href, apiKey };

  const filters = Object.fromEntries(
    Object.entries(view.facets).map(([name, value]) => [name, [value]]),
  );
  const criteria = { searchText: view.search.trim() || undefined, filters };
  useLayoutEffect(() => setPage(1), [JSON.stringify([connection, criteria])]);
  const search = useLoad(
    (signal) =>
      connect(connection).registry.searchFacet(
        { ...criteria, page, pageSize: PAGE_SIZE },
        { signal },
      ),
    [connection, criteria, page],
  );
  const isBare =
    search.value?.countResults === 0 &&
    !search.isLoading &&
    !criteria.searchText &&
    Object.keys(filters).length === 0;

  function content(): VNode {
    if (search.error && !view.curve) return <Failure {...search} />;
    if (view.curve)
      return (
        <CurvePage
          key={`${connection.baseUrl} ${view.curve}`}
          {...{ view, change, connection, isDark }}
        />
      );
    if (!search.value) return <Loading />;
    return isBare ? (
      <Empty title="No curves yet">
        <p>
          Load a file with <code>wellhead import</code>, start the server with <code>--demo</code>,
          or choose another tenant.
        </p>
      </Empty>
    ) : (
      <Empty title="Choose a curve">
        <p>
          Chart it in any granularity, zone and unit, then take the query with you as TypeScript.
        </p>
      </Empty>
    );
  }

  return (
    <>
      <header class="top">
        <img src="./icon.svg" alt="" width="26" height="26" />
        <h1>
          Wellhead <span>explorer</span>
        </h1>
        <label for="tenant">Tenant</label>
        <input
          id="tenant"
          value={tenantText}
          onInput={(event) => setTenantText(event.currentTarget.value)}
          placeholder="default"
          spellcheck={false}
          onChange={(event) =>
            change({ ...parseView(''), tenant: event.currentTarget.value.trim() })
          }
        />
        <button
          type="button"
          aria-label="Dark theme"
          title="Dark theme"
          aria-pressed={isDark}
          onClick={toggleTheme}
        >
          ◐
        </button>
      </header>
      {needsKey(search.error) ? (
        <KeyForm
          wasRefused={apiKey !== ''}
          onKey={(key) => {
            setApiKey(key);
            search.reload();
          }}
        />
      ) : (
        <div class="columns">
          <CurveList {...{ view, change, search, page }} pageSize={PAGE_SIZE} onPage={setPage} />
          {/* The server may have been restarted with a key. The search finds out, and asks for it. */}
          <OnFailure.Provider value={(error) => needsKey(error) && search.reload()}>
            <main tabIndex={-1}>{content()}</main>
          </OnFailure.Provider>
        </div>
      )}
    </>
  );
}

/** The system's theme, until the user picks one. */
function useTheme(): [isDark: boolean, toggle: () => void] {
  const [media] = useState(() => matchMedia('(prefers-color-scheme: dark)'));
  const [isSystemDark, setSystemDark] = useState(media.matches);
  const [theme, setTheme] = useStored('localStorage', 'wellhead-theme');
  useEffect(() => media.addEventListener('change', () => setSystemDark(media.matches)), []);
  useLayoutEffect(() => {
    document.documentElement.dataset.theme = theme;
  }, [theme]);
  const isDark = theme ? theme === 'dark' : isSystemDark;
  return [isDark, () => setTheme(isDark ? 'light' : 'dark')];
}
