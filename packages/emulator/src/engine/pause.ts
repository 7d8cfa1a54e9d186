/** Lets other requests run. Awaiting alone does not, unless the store has to wait too. */
export function pause(): Promise<void> {
  return new Promise((resume) => setTimeout(resume, 1));
}
