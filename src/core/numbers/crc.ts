const CRC_TABLE = Int32Array.from({ length: 256 }, (_, crc) => {
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

/** Carries the CRC-32 of gzip and zip on over more bytes. It starts at 0. */
export function crcAfter(crc: number, bytes: Uint8Array): number {
  crc = ~crc;
  for (let i = 0; i < bytes.length; i++) crc = CRC_TABLE[(crc ^ bytes[i]) & 0xff] ^ (crc >>> 8);
  return ~crc;
}

/** The CRC-32 of a text in UTF-8, without a sign. */
export function crcOf(text: string): number {
  return crcAfter(0, new TextEncoder().encode(text)) >>> 0;
}
