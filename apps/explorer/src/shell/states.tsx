import type { ComponentChildren, VNode } from 'preact';

export function Empty({ title, children }: { title: string; children: ComponentChildren }): VNode {
  return (
    <div class="empty">
      <h2>{title}</h2>
      {children}
    </div>
  );
}

export function Loading(): VNode {
  return (
    <p class="empty" role="status">
      Loading…
    </p>
  );
}

export function Failure({ error, reload }: { error?: unknown; reload(): void }): VNode {
  return (
    <div class="notice failure" role="alert">
      <p>
        <strong>That did not work.</strong> {error instanceof Error ? error.message : String(error)}
      </p>
      <button type="button" onClick={reload}>
        Try again
      </button>
    </div>
  );
}
