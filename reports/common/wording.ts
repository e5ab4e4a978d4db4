/** With commas between thousands, whatever the locale. */
export function formatCount(count: number): string {
  return String(Number.isInteger(count) ? BigInt(count) : count).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** `1 case`, `2,856 cases`. */
export function countOf(count: number, singular: string, plural = `${singular}s`): string {
  return `${formatCount(count)} ${count === 1 ? singular : plural}`;
}

/** The first `limit` items, and how many were left out. */
export function listSome(items: readonly string[], limit: number): string {
  const rest = items.length - limit;
  return items.slice(0, limit).join(", ") + (rest > 0 ? ` and ${formatCount(rest)} more` : "");
}
