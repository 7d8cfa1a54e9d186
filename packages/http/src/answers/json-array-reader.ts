const [QUOTE, COMMA, BACKSLASH] = [0x22, 0x2c, 0x5c];
const [OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [0x5b, 0x5d, 0x7b, 0x7d];
/**
 * Far more than any row needs. Without a limit, an unclosed quote would buffer the whole answer.
 */
const LONGEST_ITEM = 2 ** 24;

/**
 * Reads the items of a JSON array whose text arrives in blocks. It only finds where items end, and
 * leaves the parsing to `JSON.parse`. Malformed text is a `SyntaxError`.
 */
export class JsonArrayReader {
  /** The text from the first item that has not been returned yet. */
  #pending = '';
  #scanned = 0;
  #depth = 0;
  #inString = false;
  #guessesCuts = true;
  #state: 'before' | 'opened' | 'after a comma' | 'closed' = 'before';

  /** Adds a block of text, and returns the items that it completes. */
  push(blockText: string): unknown[] {
    this.#pending += blockText;
    if (this.#state === 'before' && !this.#open()) return [];
    if (this.#state === 'closed') return this.#refuseTrailingText([]);
    const first = this.#guessesCuts ? this.#takeUpToLikelyCut() : [];
    return first.concat(this.#takeScanned());
  }

  /** Throws unless the array has ended. */
  finish(): void {
    if (this.#state !== 'closed') throw new SyntaxError('The list has no end.');
  }

  /**
   * A fast path that avoids scanning: it guesses that the last `},{` lies between two rows. If it
   * lies inside a string or a row instead, the text before it fails to parse, and guessing is
   * turned off.
   */
  #takeUpToLikelyCut(): unknown[] {
    const comma = this.#pending.lastIndexOf('},{') + 1;
    if (comma === 0) return [];
    try {
      const items: unknown[] = JSON.parse(`[${this.#pending.slice(0, comma)}]`);
      this.#pending = this.#pending.slice(comma + 1);
      [this.#scanned, this.#depth, this.#inString] = [0, 0, false];
      this.#state = 'after a comma';
      return items;
    } catch {
      this.#guessesCuts = false;
      return [];
    }
  }

  #takeScanned(): unknown[] {
    const end = this.#scan();
    if (end < 0) {
      if (this.#pending.length > LONGEST_ITEM) throw new SyntaxError('An item has no end.');
      return [];
    }
    const closer = this.#pending.charAt(end);
    const items: unknown[] = JSON.parse(`[${this.#pending.slice(0, end)}]`);
    const isEmptyList = this.#state === 'opened' && closer === ']';
    if (closer === '}' || (items.length === 0 && !isEmptyList)) {
      throw new SyntaxError(`Unexpected ${closer}.`);
    }
    this.#pending = this.#pending.slice(end + 1);
    this.#scanned -= end + 1;
    this.#state = closer === ']' ? 'closed' : 'after a comma';
    return closer === ']' ? this.#refuseTrailingText(items) : items;
  }

  #open(): boolean {
    this.#pending = this.#pending.trimStart();
    if (this.#pending === '') return false;
    if (!this.#pending.startsWith('[')) throw new SyntaxError('It is not a list.');
    this.#pending = this.#pending.slice(1);
    this.#state = 'opened';
    return true;
  }

  #refuseTrailingText(items: unknown[]): unknown[] {
    if (this.#pending.trim() !== '') throw new SyntaxError('Text follows the list.');
    this.#pending = '';
    return items;
  }

  /** The index of the array's closing bracket, or else of its last comma so far, or else -1. */
  #scan(): number {
    const text = this.#pending;
    let [depth, inString, lastComma] = [this.#depth, this.#inString, -1];
    let index = this.#scanned;
    for (; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (inString) {
        if (code === BACKSLASH) index++;
        else if (code === QUOTE) inString = false;
      } else if (code === QUOTE) inString = true;
      else if (code === OPEN_OBJECT || code === OPEN_LIST) depth++;
      else if ((code === CLOSE_OBJECT || code === CLOSE_LIST) && depth-- === 0) return index;
      else if (code === COMMA && depth === 0) lastComma = index;
    }
    [this.#scanned, this.#depth, this.#inString] = [index, depth, inString];
    return lastComma;
  }
}
