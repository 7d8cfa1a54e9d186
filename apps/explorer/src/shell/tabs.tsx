import type { VNode } from 'preact';

const ARROWS: Readonly<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1 };

interface TabsProps {
  /** The title of each tab, by its id. */
  readonly titles: Readonly<Record<string, string>>;
  readonly current: string;
  onChange(id: string): void;
}

export function Tabs({ titles, current, onChange }: TabsProps): VNode {
  const ids = Object.keys(titles);
  function step({ key }: KeyboardEvent): void {
    const offset = ARROWS[key];
    const next = offset && ids.at((ids.indexOf(current) + offset) % ids.length);
    if (!next) return;
    onChange(next);
    document.getElementById(`tab-${next}`)?.focus();
  }
  return (
    <div role="tablist" aria-label="Details">
      {ids.map((id) => (
        <button
          key={id}
          id={`tab-${id}`}
          type="button"
          role="tab"
          aria-selected={id === current}
          tabIndex={id === current ? 0 : -1}
          onClick={() => onChange(id)}
          onKeyDown={step}
        >
          {titles[id]}
        </button>
      ))}
    </div>
  );
}
