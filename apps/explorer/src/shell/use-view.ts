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
    const next = { ...parseView(location.hash), ...changes };
    // Typing a search must not fill the history with its letters.
    history['search' in changes ? 'replaceState' : 'pushState'](null, '', formatView(next));
    setView(next);
  }
  return [view, change];
}
