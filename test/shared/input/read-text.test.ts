import { truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it, vi } from "vitest";
import { readText } from "../../../shared/input/read-text.js";
import { LIMITS } from "../../../shared/limits.js";
import { scratchFolder } from "../../support/sextant.js";
import { refusal } from "../scenario/support.js";

const TEXT = "name: café\nprice: 5 €\nnote: it’s fine\n";
const IN_WINDOWS_1252 = "name: caf\xe9\nprice: 5 \x80\nnote: it\x92s fine\n";

function saved(bytes) {
  const path = join(scratchFolder(), "file.yaml");
  writeFileSync(path, bytes);
  return path;
}

describe("a file gives the same text when it is saved", () => {
  const utf16 = (text) => Buffer.from(text, "utf16le");
  it.each([
    ["as UTF-8", TEXT],
    ["with a byte-order mark", `\uFEFF${TEXT}`],
    ["with two byte-order marks", `\uFEFF\uFEFF${TEXT}`],
    ["as UTF-16 LE", utf16(`\uFEFF${TEXT}`)],
    ["as UTF-16 BE", utf16(`\uFEFF${TEXT}`).swap16()],
    ["as UTF-16 LE without a mark", utf16(TEXT)],
    ["as UTF-16 BE without a mark", utf16(TEXT).swap16()],
    ["as Windows-1252", Buffer.from(IN_WINDOWS_1252, "latin1")],
    [
      "as UTF-8 with a line of Windows-1252",
      Buffer.concat([
        Buffer.from("name: café\nprice: 5 €\n"),
        Buffer.from("note: it\x92s fine\n", "latin1"),
      ]),
    ],
    ["with CRLF", TEXT.replaceAll("\n", "\r\n")],
    ["with CR alone", TEXT.replaceAll("\n", "\r")],
    ["with no-break spaces", TEXT.replaceAll(" ", "\u00A0")],
    ["with combining accents", TEXT.normalize("NFD")],
  ])("%s", (how, bytes) => {
    const warn = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
    expect(readText(saved(bytes))).toBe(TEXT);
    expect(warn).toHaveBeenCalledTimes(how.includes("Windows-1252") ? 1 : 0);
    warn.mockRestore();
  });
});

it("says why it cannot read a missing file, a folder or a spreadsheet", () => {
  const folder = scratchFolder();
  expect(refusal(() => readText(join(folder, "a")))).toMatch(/a: there is no such file/);
  expect(refusal(() => readText(folder))).toMatch(/is a folder/);
  const zip = saved(Buffer.from("PK\x03\x04\x14\0\0\0\x08\0\0\0", "latin1"));
  expect(refusal(() => readText(zip))).toMatch(/file\.yaml: this is not a text file/);
});

it("refuses a file past the size limit", () => {
  const path = saved("");
  truncateSync(path, LIMITS.fileBytes + 1);
  expect(refusal(() => readText(path))).toMatch(/larger than the limit of 160 MB/);
});
