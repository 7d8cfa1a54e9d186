/** An instant as ISO text in UTC, with milliseconds only if there are any. */
export function formatInstant(instant: number): string {
  return new Date(instant).toISOString().replace('.000Z', 'Z');
}
