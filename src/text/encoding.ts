import { Buffer, isUtf8 } from 'node:buffer';

export interface Encoding {
  name: 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';
  bom: boolean;
}

// Bytes 0x80 to 0x9F. TextDecoder reads these as Latin-1 in several Node releases, and Jest's jsdom has none.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** How the bytes encode text, or nothing for UTF-32 and for UTF-16 that was cut short. */
export function detectEncoding(bytes: Buffer): Encoding | undefined {
  const [first, second, third, fourth] = bytes;
  if ((third === 0 && fourth === 0 && (second === 0 || second === 0xfe)) || (first === 0 && second === 0)) {
    return undefined;
  }
  const littleEndian = first === 0xff && second === 0xfe;
  const bigEndian = first === 0xfe && second === 0xff;
  // Without a mark, the zero byte of a leading ASCII character gives UTF-16 away.
  if (littleEndian || bigEndian || first === 0 || second === 0) {
    if (bytes.length % 2 === 1) return undefined;
    return { name: littleEndian || second === 0 ? 'utf-16le' : 'utf-16be', bom: littleEndian || bigEndian };
  }
  const bom = first === 0xef && second === 0xbb && third === 0xbf;
  return { name: isUtf8(bytes) ? 'utf-8' : 'windows-1252', bom };
}

/** The text, without its byte-order mark. */
export function decode(bytes: Buffer, { name, bom }: Encoding): string {
  const body = bom ? bytes.subarray(name.startsWith('utf-16') ? 2 : 3) : bytes;
  switch (name) {
    case 'utf-8':
      return body.toString('utf8');
    case 'utf-16le':
      return body.toString('utf16le');
    case 'utf-16be':
      return Buffer.from(body).swap16().toString('utf16le');
    case 'windows-1252':
      return body.toString('latin1').replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80));
  }
}

/** The inverse of `decode`, byte for byte. */
export function encode(text: string, { name, bom }: Encoding): Buffer {
  if (name === 'windows-1252') {
    const latin1 = text.replace(/[\u0100-\uffff]/g, (letter) =>
      String.fromCharCode(0x80 + WINDOWS_1252.indexOf(letter)),
    );
    return Buffer.from(bom ? `\xef\xbb\xbf${latin1}` : latin1, 'latin1');
  }
  const bytes = Buffer.from(bom ? `\ufeff${text}` : text, name === 'utf-8' ? 'utf8' : 'utf16le');
  return name === 'utf-16be' ? bytes.swap16() : bytes;
}

// UTF-8 read as Windows-1252, or more accented letters in a row than a Western language has.
const GARBLED = /[\xc2\xc3][\x80-\xbf]|\xe2\x80[\x80-\xbf]|[\xc0-\xff]{4}|[\x80-\xff]{5}|[\x81\x8d\x8f\x90\x9d]/;

/** Any bytes can be read as Windows-1252. This finds the offset at which they seem to be something else. */
export function garbledAt(text: string, encoding: Encoding): number | undefined {
  if (encoding.name !== 'windows-1252') return undefined;
  return GARBLED.exec(encode(text, { ...encoding, bom: false }).toString('latin1'))?.index;
}
