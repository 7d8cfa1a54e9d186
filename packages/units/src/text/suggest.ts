const MAX_SUGGESTIONS = 3;

/** The known spellings that differ from `word` in case only, or else by one slip of the hand. */
export function suggest(word: string, spellings: Iterable<string>): string[] {
  const known = [...spellings];
  const lower = word.toLowerCase();
  const recased = known.filter((spelling) => spelling.toLowerCase() === lower);
  // A capital is typed on purpose: Mwh means MWh, while mwh may mean MWh or mWh.
  const sameCapital = recased.filter(([first]) => first === word[0] && first !== lower[0]);
  const slips = word.length > 2 ? known.filter((spelling) => isOneSlipApart(word, spelling)) : [];
  const best = [sameCapital, recased].find((list) => list.length > 0) ?? slips;
  return best.slice(0, MAX_SUGGESTIONS);
}

/** True if at most one letter is added, dropped or changed, or two neighbours are swapped. */
export function isOneSlipApart(a: string, b: string): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  const matchAfter = (skipA: number, skipB: number): boolean =>
    a.slice(at + skipA) === b.slice(at + skipB);
  const swapped = a[at] === b[at + 1] && a[at + 1] === b[at] && matchAfter(2, 2);
  return swapped || matchAfter(1, 0) || matchAfter(0, 1) || matchAfter(1, 1);
}
