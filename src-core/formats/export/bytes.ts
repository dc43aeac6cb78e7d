// Without fflate, whose entry for Node cannot be bundled into Electron's main process.
import { utf8ToBytes } from '@noble/hashes/utils.js';
import type { ExportedFile } from './targets';

// Node and browsers both have these.
declare function atob(base64: string): string;
declare function btoa(binary: string): string;

export function base64Of(bytes: Uint8Array): string {
  let binary = '';
  for (const byte of bytes) binary += String.fromCharCode(byte);
  return btoa(binary);
}

export function binaryFile(name: string, bytes: Uint8Array): ExportedFile {
  return { name, text: base64Of(bytes), encoding: 'base64' };
}

/** What the file holds on disk. */
export function bytesOf({ text, encoding }: ExportedFile): Uint8Array {
  return encoding ? Uint8Array.from(atob(text), (byte) => byte.charCodeAt(0)) : utf8ToBytes(text);
}
