import { oneLine } from "../common/inert.js";
import { renderListing } from "./listing.js";
import type { DocumentRecord, ListingRow } from "../format/results.js";
import { countOf } from "../common/wording.js";
import { firstLines, labelled, textBlock, type Style } from "./lines.js";

/** A listing too long to show starts shortly before its fault, which is what the reader came for. */
function listingLines(rows: readonly ListingRow[], style: Style): string[] {
  const fault = rows.findIndex((row) => row.fault);
  const start = fault < style.maxLines - 2 ? 0 : fault - 3;
  const lines = renderListing(rows.slice(start)).trimEnd().split("\n");
  const shown = firstLines(
    lines.map((line) => oneLine(line, style.maxWidth)),
    style.maxLines + 2,
    style,
  );
  return start > 0 ? [style.paint.dim(`… ${countOf(start, "earlier row")}`), ...shown] : shown;
}

function contentLines({ text, hex, listing }: DocumentRecord, style: Style): string[] {
  if (listing?.length) return listingLines(listing, style);
  if (!text && !hex) return [style.paint.dim("(empty)")];
  return textBlock(text ?? (hex ?? "").replace(/(.{47}) /g, "$1\n"), style);
}

export function documentLines(label: string, document: DocumentRecord, style: Style): string[] {
  const size = document.truncated ? ` (the start of ${countOf(document.length, "byte")})` : "";
  return labelled(label + size, contentLines(document, style), style);
}
