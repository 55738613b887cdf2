import { isUtf8 } from "node:buffer";
import { InputError } from "../errors.js";

const SNIFFED_BYTES = 512;
const BYTE_ORDER_MARKS = /^\uFEFF+/;
const NO_BREAK_SPACES = /[\u00A0\u2007\u202F]/g;

/**
 * Decodes UTF-8 or UTF-16, with or without a byte-order mark, and anything else as Windows-1252.
 * Lines end in "\n", spaces are plain, and an accented letter has one spelling.
 */
export function decodeText(bytes: Uint8Array): string {
  // Without `stream`, some versions of Node read Windows-1252 as Latin-1, and lose € and ’.
  const text = new TextDecoder(encodingOf(bytes)).decode(bytes, { stream: true });
  if (text.includes("\0")) throw new InputError("this is not a text file. Save it as UTF-8 text");
  return text
    .replace(BYTE_ORDER_MARKS, "")
    .replace(/\r+\n?/g, (ends) => (ends.endsWith("\n") ? "\n" : "\n".repeat(ends.length)))
    .replace(NO_BREAK_SPACES, " ")
    .normalize();
}

function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return "utf-8";
  // In UTF-16, every other byte of plain text is zero.
  const start = bytes.subarray(0, SNIFFED_BYTES);
  const mostlyZero = (parity: number): boolean =>
    start.filter((byte, at) => byte === 0 && at % 2 === parity).length > start.length / 8;
  if (mostlyZero(1)) return "utf-16le";
  if (mostlyZero(0)) return "utf-16be";
  return isUtf8(bytes) ? "utf-8" : "windows-1252";
}
