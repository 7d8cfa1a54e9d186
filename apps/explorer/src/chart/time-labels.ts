const DAY = 86_400;

/** Labels for ticks `step` seconds apart. A second line gives the date or year where it changes. */
export function timeLabels(ticks: readonly number[], step: number, timeZone: string): string[] {
  const date = { day: 'numeric', month: 'short' } as const;
  const year = { year: 'numeric' } as const;
  const clock = {
    hour: '2-digit',
    minute: '2-digit',
    second: step < 60 ? '2-digit' : undefined,
  } as const;
  let parts: Intl.DateTimeFormatOptions[] = [clock, { ...date, ...year }];
  if (step >= DAY) parts = [date, year];
  if (step >= 28 * DAY) parts = [{ month: 'short' }, year];
  if (step >= 365 * DAY) parts = [year];
  const [fine = [], coarse = []] = parts.map((part) => {
    const { format } = new Intl.DateTimeFormat('en-GB', { ...part, timeZone });
    return ticks.map((tick) => format(tick * 1000));
  });
  return fine.map((label, index) =>
    coarse[index] === coarse[index - 1] ? label : `${label}\n${coarse[index]}`,
  );
}
