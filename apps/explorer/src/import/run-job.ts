import type { Table } from '@wellhead/files';
import {
  checkFileSize,
  type ImportPlan,
  planImport,
  readFirstRows,
  type SummarySection,
  summarizeImport,
  warningsOfImport,
  writeImport,
} from '@wellhead/files/internal';
import { importTargetOf } from '@wellhead/sdk/internal';
import { type Connection, messageOf } from '../connection.js';
import { type Advice, adviceMarker } from './advice.js';
import { type Choices, CONTROLS, requestOf } from './choices.js';
import { dateToOpen } from './date-to-open.js';
import { type Sample, samplesOf } from './samples.js';

const FIRST_ROWS = 8;

export interface Job {
  readonly connection: Connection;
  readonly file: File;
  readonly choices: Choices;
  /** The preview that the user agreed to. Without it, nothing is stored. */
  readonly agreed?: Preview;
}

export interface Preview {
  readonly kind: 'preview';
  readonly reading: SummarySection;
  readonly curves: readonly (SummarySection & { readonly sample: Sample | undefined })[];
  readonly warnings: readonly Advice[];
  readonly headers: readonly string[];
}

export interface Refusal {
  readonly kind: 'refusal';
  readonly advice: Advice;
  /** The top of the file, if it can be split into cells. */
  readonly firstRows: readonly { readonly line: number; readonly cells: readonly string[] }[];
}

export interface Stored {
  readonly kind: 'stored';
  readonly ids: readonly number[];
  /** The date to open the chart on, or empty for the latest data. */
  readonly from: string;
  readonly warnings: readonly string[];
}

export type Outcome = Preview | Refusal | Stored;

/** The share of the values that the server has, or null while that is not known. */
export type OnWriting = (share: number | null) => void;

/**
 * Plans an import, and stores it if the user has agreed. The curves may have changed since the
 * preview, so the plan is made anew. If it now reads otherwise, its preview is given instead.
 */
export async function runJob(
  { connection: { baseUrl, apiKey }, file, choices, agreed }: Job,
  onWriting: OnWriting,
): Promise<Outcome> {
  const { spell, split } = adviceMarker();
  const request = { ...requestOf(choices), file: file.name, spell };
  let bytes: Uint8Array | undefined;
  let isWriting = false;
  const warnings: string[] = [];
  const target = importTargetOf({
    baseUrl,
    apiKey: apiKey || undefined,
    onWarning: ({ code, message }) => {
      // The preview has warned of partly covered periods.
      if (isWriting && code !== 'PARTIAL_COVERAGE') warnings.push(message);
    },
    onProgress: ({ operation, completed, total }) => {
      if (operation === 'write') onWriting(completed / total);
    },
  });

  const inWords = ({ heading, fields }: SummarySection): SummarySection => ({
    heading,
    fields: fields.map(({ name, value }) => ({
      name,
      value: split(value)
        .map((part) => (typeof part === 'string' ? part : CONTROLS[part.option].label))
        .join(''),
    })),
  });
  function previewOf(plan: ImportPlan): Preview {
    const { reading, curves } = summarizeImport(plan, null);
    const samples = samplesOf(plan);
    return {
      kind: 'preview',
      reading: inWords(reading),
      curves: curves.map((curve, index) => ({ ...curve, sample: samples[index] })),
      warnings: warningsOfImport(plan, { isWritten: false }).map(split),
      headers: headersOf(plan.table),
    };
  }

  try {
    bytes = await bytesOf(file);
    const plan = await planImport(target, { ...request, bytes });
    const preview = previewOf(plan);
    if (JSON.stringify(preview) !== JSON.stringify(agreed)) return preview;
    isWriting = true;
    onWriting(null);
    const written = await writeImport(target, plan, () => {});
    return {
      kind: 'stored',
      ids: [...new Set(written.map(({ id }) => id))],
      from: dateToOpen(plan),
      warnings,
    };
  } catch (error) {
    const firstRows =
      bytes && !isWriting
        ? await readFirstRows(bytes, request.options, FIRST_ROWS).catch(() => [])
        : [];
    return { kind: 'refusal', advice: split(messageOf(error)), firstRows };
  }
}

async function bytesOf(file: File): Promise<Uint8Array> {
  checkFileSize(file.size);
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch (cause) {
    throw new Error(
      `${file.name} cannot be read: it is a folder, or was changed or moved since. Choose the file again.`,
      { cause },
    );
  }
}

function headersOf({ columns, records = [], skippedColumns, keyColumns }: Table): string[] {
  const headers = [...columns, ...records, ...skippedColumns].map(({ header }) => header);
  return [...new Set([...headers, ...keyColumns])];
}
