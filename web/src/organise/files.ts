const FORMULA = /^(\s*[=+@-]|[\t\r])/;

/** CSV in which text stays text: a cell that a spreadsheet would take for a formula gets an apostrophe first. */
export function sheet(rows: string[][]): string {
  const cell = (text: string) => `"${FORMULA.test(text) ? "'" : ""}${text.replaceAll('"', '""')}"`;
  return rows.map((row) => `${row.map(cell).join(",")}\r\n`).join("");
}

/** Without a byte-order mark, Excel would not read names as UTF-8. */
export function saveSheet(name: string, text: string) {
  save(name, new Blob(["\ufeff", text], { type: "text/csv" }));
}

export function save(name: string, content: Blob) {
  const link = Object.assign(document.createElement("a"), { download: name, href: URL.createObjectURL(content) });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** A file's text as the arena itself reads it: UTF-16 or UTF-8, or else Windows-1252. */
export async function readText(file: File): Promise<string> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || second === 0) return new TextDecoder("utf-16le").decode(bytes);
  if ((first === 0xfe && second === 0xff) || first === 0) return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}
