const END = 0x06054b50;
const ENTRY = 0x02014b50;
const END_BYTES = 22;
const ENTRY_BYTES = 46;
const LONGEST_COMMENT = 0xffff;

const part = async (file: Blob, from: number, to?: number) =>
  new DataView(await file.slice(from, to).arrayBuffer());

/** The paths in a zip, read from the list at its end with nothing unpacked. Undefined if it has no such list. */
export async function namesInZip(file: Blob): Promise<string[] | undefined> {
  const tail = await part(file, Math.max(0, file.size - END_BYTES - LONGEST_COMMENT));
  let end = tail.byteLength - END_BYTES;
  while (end >= 0 && tail.getUint32(end, true) !== END) end--;
  if (end < 0) return undefined;
  const start = tail.getUint32(end + 16, true);
  const list = await part(file, start, start + tail.getUint32(end + 12, true));
  const decoder = new TextDecoder();
  const names: string[] = [];
  for (let at = 0; at + ENTRY_BYTES <= list.byteLength && list.getUint32(at, true) === ENTRY;) {
    const from = at + ENTRY_BYTES;
    const to = from + list.getUint16(at + 28, true);
    names.push(decoder.decode(list.buffer.slice(from, to)).replace(/\\/g, '/'));
    at = to + list.getUint16(at + 30, true) + list.getUint16(at + 32, true);
  }
  return names.length > 0 ? names : undefined;
}
