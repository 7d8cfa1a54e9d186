import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';

export function KeyForm({
  wasRefused,
  onKey,
}: {
  wasRefused: boolean;
  onKey(key: string): void;
}): VNode {
  const input = useRef<HTMLInputElement>(null);
  useEffect(() => input.current?.focus(), []);
  return (
    <main>
      <form
        class="card key-form"
        onSubmit={(event) => {
          event.preventDefault();
          onKey(input.current?.value.trim() ?? '');
        }}
      >
        <h2>This server needs a key</h2>
        <p class="hint">
          Enter the one that the server was started with. It stays in this browser tab, and out of
          links and copied code.
        </p>
        <div class="field">
          <label for="api-key">API key</label>
          <input
            id="api-key"
            ref={input}
            type="password"
            autocomplete="off"
            required
            pattern="[ -~]+"
            title="Letters, digits and ASCII punctuation"
          />
        </div>
        {wasRefused && (
          <p class="notice failure" role="alert">
            The server refused that key. Check it and try again.
          </p>
        )}
        <button type="submit" class="primary">
          Connect
        </button>
      </form>
    </main>
  );
}
