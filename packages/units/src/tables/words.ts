// The tables hold lists as words in one text, which is a good deal smaller in a bundle.

/** The words of a text, as a union. */
export type Words<Text, Found = never> = Text extends `${infer Word} ${infer Rest}`
  ? Words<Rest, Found | Word>
  : Found | (Text & string);

export function wordsOf(text: string | undefined): string[] {
  return text ? text.split(' ') : [];
}
