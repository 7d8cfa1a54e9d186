import type { ExplainedTable } from './table.js';
import { type SpellOption, spellOptions } from './table-error.js';

/** Why the file was read as it was. With a `remedy`, the reading is a guess and so a warning. */
export interface Note {
  readonly text: string;
  /** The advice, with options written like `{stamp}`. Keep the file's text out of it. */
  readonly remedy?: string;
}

/** Sorts notes into evidence and warnings, and gives each only once. */
export function reportOf(notes: readonly Note[]): Pick<ExplainedTable, 'evidence' | 'warnings'> {
  const distinct = [...new Map(notes.map((note) => [note.text, note])).values()];
  return {
    evidence: distinct.filter(({ remedy }) => remedy === undefined).map(({ text }) => text),
    warnings: distinct.flatMap(({ text, remedy }) => {
      if (remedy === undefined) return [];
      const explain = (spell?: SpellOption): string => `${text} ${spellOptions(remedy, spell)}`;
      return { message: explain(), explain };
    }),
  };
}
