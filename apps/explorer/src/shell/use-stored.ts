import { useState } from 'preact/hooks';

/** Text that outlasts a reload. Where the browser refuses storage, it lasts as long as the page. */
export function useStored(
  storage: 'localStorage' | 'sessionStorage',
  name: string,
): [string, (value: string) => void] {
  const [value, setValue] = useState(() => {
    try {
      return window[storage].getItem(name) ?? '';
    } catch {
      return '';
    }
  });
  function store(next: string): void {
    setValue(next);
    try {
      window[storage].setItem(name, next);
    } catch {}
  }
  return [value, store];
}
