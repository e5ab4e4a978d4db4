// JSON for replies of any depth. `JSON.stringify` recurses, and gives out soon after 1,000 nested structs.

/** @param {object} reply @returns {string} */
export function toJson(reply) {
  try {
    return JSON.stringify(reply);
  } catch (error) {
    if (error instanceof RangeError) return withoutRecursion(reply);
    throw error;
  }
}

/** @param {object} reply @returns {string} */
function withoutRecursion(reply) {
  let json = "";
  /** Finished text, and containers yet to be opened, last first. @type {(string | object)[]} */
  const pending = [reply];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (typeof next === "string") {
      json += next;
      continue;
    }
    const isArray = Array.isArray(next);
    const members = Object.entries(next).filter(([, value]) => value !== undefined);
    json += isArray ? "[" : "{";
    pending.push(isArray ? "]" : "}");
    for (let i = members.length - 1; i >= 0; i--) {
      const [key, value] = members[i];
      pending.push(typeof value === "object" && value !== null ? value : JSON.stringify(value));
      pending.push((i > 0 ? "," : "") + (isArray ? "" : `${JSON.stringify(key)}:`));
    }
  }
  return json;
}
