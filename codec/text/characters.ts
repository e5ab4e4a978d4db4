const code = (character: string): number => character.charCodeAt(0);

export const END = -1;
export const LF = 0x0a;
export const CR = 0x0d;
export const SPACE = 0x20;
export const DOUBLE_QUOTE = 0x22;
export const DOLLAR = 0x24;
export const QUOTE = 0x27;
export const OPEN_PAREN = 0x28;
export const CLOSE_PAREN = 0x29;
export const STAR = 0x2a;
export const PLUS = 0x2b;
export const COMMA = 0x2c;
export const MINUS = 0x2d;
export const DOT = 0x2e;
export const SLASH = 0x2f;
export const ZERO = 0x30;
export const COLON = 0x3a;
export const EQUALS = 0x3d;
export const UPPER_T = 0x54;
export const UPPER_Z = 0x5a;
export const OPEN_BRACKET = 0x5b;
export const BACKSLASH = 0x5c;
export const CLOSE_BRACKET = 0x5d;
export const UNDERSCORE = 0x5f;
export const OPEN_BRACE = 0x7b;
export const CLOSE_BRACE = 0x7d;

function characterSet(characters: string): Uint8Array {
  const set = new Uint8Array(256);
  for (const character of characters) set[code(character)] = 1;
  return set;
}

const LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
const DIGITS = "0123456789";
const SPACES = " \t\n\r\v\f";

export const WHITESPACE = characterSet(SPACES);
export const IDENTIFIER_PART = characterSet(`${LETTERS}${DIGITS}$_`);
export const BASE64 = characterSet(`${LETTERS}${DIGITS}+/`);
/** spec.md "Symbols". */
export const OPERATOR = characterSet("!#%&*+-./;<=>?@^`|~");
/** spec.md "Integers". */
export const NUMERIC_STOP = characterSet(`{}[](),"'${SPACES}`);

/** Printable, and neither a quote nor a backslash. */
export const PLAIN_ASCII = new Uint8Array(256)
  .fill(1, SPACE, 0x7f)
  .map((isPrintable, byte) =>
    byte === QUOTE || byte === DOUBLE_QUOTE || byte === BACKSLASH ? 0 : isPrintable,
  );

export function isDigit(byte: number): boolean {
  return byte >= ZERO && byte <= ZERO + 9;
}

/** The value of a digit in any radix up to 16; 99 for any other byte. */
export function digitValue(byte: number): number {
  if (isDigit(byte)) return byte - ZERO;
  const letter = (byte | 0x20) - 0x61;
  return letter >= 0 && letter < 6 ? letter + 10 : 99;
}

export const VERSION_MARKER = /^\$ion_(\d+)_(\d+)$/;
