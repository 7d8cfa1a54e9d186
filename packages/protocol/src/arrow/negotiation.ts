export const ARROW_STREAM = 'application/vnd.apache.arrow.stream';

/** True in a registry entry whose server takes upserts as Arrow. Only our client is told. */
export const ARROW_WRITES_FIELD = 'WellheadTakesArrow';

export function isArrowType(contentType: string | null | undefined): boolean {
  return contentType?.split(';')[0]?.trim().toLowerCase() === ARROW_STREAM;
}

/** The codecs, which a program that never meets Arrow need not load. */
export function loadArrow(): Promise<typeof import('./codecs.js')> {
  return import('./codecs.js');
}
