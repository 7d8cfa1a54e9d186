const FIRST_NON_ASCII = 0x80;

/**
 * Makes a function that turns the blocks of one UTF-8 body into text. In Node a streaming
 * `TextDecoder` is several times slower, so it gets only the blocks that may share a character.
 */
export function blockDecoder(): (block: Uint8Array) => string {
  const streaming = new TextDecoder();
  const plain = new TextDecoder('utf-8', { ignoreBOM: true });
  // The first block may begin with a byte order mark, which the streaming decoder drops.
  let startsWhole = false;
  return (block) => {
    const endsWhole = (block.at(-1) ?? FIRST_NON_ASCII) < FIRST_NON_ASCII;
    const isWhole = startsWhole && endsWhole;
    startsWhole = endsWhole;
    return isWhole ? plain.decode(block) : streaming.decode(block, { stream: true });
  };
}
