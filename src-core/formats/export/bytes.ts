import { strFromU8, strToU8 } from 'fflate/browser';
import type { ExportedFile } from './targets';

// Node and browsers both have these.
declare function atob(base64: string): string;
declare function btoa(binary: string): string;

export function base64Of(bytes: Uint8Array): string {
  return btoa(strFromU8(bytes, true));
}

export function binaryFile(name: string, bytes: Uint8Array): ExportedFile {
  return { name, text: base64Of(bytes), encoding: 'base64' };
}

/** What the file holds on disk. */
export function bytesOf({ text, encoding }: ExportedFile): Uint8Array {
  return encoding ? strToU8(atob(text), true) : strToU8(text);
}
