import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Answer } from '../query/run-query.js';

interface TakeAwayProps {
  readonly code: string;
  /** Absent while the query runs, or if it failed. */
  readonly answer: Answer | undefined;
  showCode(): void;
}

export function TakeAway({ code, answer, showCode }: TakeAwayProps): VNode {
  const [note, setNote] = useState({ code, text: '' });

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(code);
      setNote({ code, text: 'Copied' });
    } catch {
      // Browsers give no clipboard to a plain HTTP page on another machine.
      showCode();
      setNote({ code, text: 'Select the code to copy it' });
    }
  }

  function download(): void {
    if (!answer?.result) return;
    const { curve, from, to } = answer.plan;
    const link = document.createElement('a');
    link.href = URL.createObjectURL(new Blob([answer.result.toCsv()], { type: 'text/csv' }));
    link.download = `${`${curve.marketDataName}_${from}_${to}`.replace(/[^\p{L}\p{N}_-]+/gu, '-')}.csv`;
    link.click();
    URL.revokeObjectURL(link.href);
  }

  return (
    <div class="bar">
      <span class="hint" role="status">
        {note.code === code && note.text}
      </span>
      <button type="button" onClick={download} disabled={!answer?.result}>
        Download CSV
      </button>
      <button type="button" class="primary" onClick={copy}>
        Copy as TypeScript
      </button>
    </div>
  );
}
