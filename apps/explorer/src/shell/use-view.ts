import { useEffect, useState } from 'preact/hooks';
import { type ChangeView, formatView, parseView, type View } from '../view.js';

export function useView(): [View, ChangeView] {
  const [view, setView] = useState(() => parseView(location.hash));

  useEffect(() => {
    const follow = (): void => setView(parseView(location.hash));
    addEventListener('hashchange', follow);
    return () => removeEventListener('hashchange', follow);
  }, []);

  function change(changes: Partial<View>): void {
    const movesAxis = ['from', 'to', 'at'].some((field) => field in changes);
    const next = { ...parseView(location.hash), ...(movesAxis && { zoom: '' }), ...changes };
    // Typing a search or panning must not fill the history with its steps.
    const isStep = 'search' in changes || 'zoom' in changes;
    const hash = formatView(next);
    history[isStep ? 'replaceState' : 'pushState'](null, '', hash);
    // As a reload would read it, and so without the facets that were taken off.
    setView(parseView(hash));
  }
  return [view, change];
}
