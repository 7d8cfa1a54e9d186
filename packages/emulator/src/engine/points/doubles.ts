const HOST_IS_LITTLE_ENDIAN = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;

/** Little-endian doubles, which share the bytes' memory wherever the host allows. */
export function readDoubles(bytes: Uint8Array, offset: number, count: number): Float64Array {
  const start = bytes.byteOffset + offset;
  if (HOST_IS_LITTLE_ENDIAN && start % 8 === 0) return new Float64Array(bytes.buffer, start, count);
  const doubles = new Float64Array(count);
  const copy = new Uint8Array(doubles.buffer);
  copy.set(bytes.subarray(offset, offset + copy.length));
  swapOnBigEndianHost(copy);
  return doubles;
}

export function writeDoubles(bytes: Uint8Array, offset: number, doubles: Float64Array): void {
  bytes.set(new Uint8Array(doubles.buffer, doubles.byteOffset, doubles.byteLength), offset);
  swapOnBigEndianHost(bytes.subarray(offset, offset + doubles.byteLength));
}

function swapOnBigEndianHost(bytes: Uint8Array): void {
  if (HOST_IS_LITTLE_ENDIAN) return;
  for (let start = 0; start < bytes.length; start += 8) bytes.subarray(start, start + 8).reverse();
}
