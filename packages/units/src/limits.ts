export const MAX_TEXT_LENGTH = 256;
export const MAX_NESTING = 32;
export const MAX_EXPONENT = 64;

/** Digits in either part of an exact factor. It bounds the time that one text can cost. */
export const MAX_DIGITS = 4000;

/** Entries in a cache. A full cache starts again, which keeps a hit down to one look-up. */
export const MAX_CACHED = 1000;
