import type { Decimal, Int, Timestamp } from "../../../codec/index.js";
import type { Style } from "./style.js";

/** An underscore may only stand between two digits (spec.md "Integers"). */
function grouped(digits: string, style: Style): string {
  if (!style.wants("underscores")) return digits;
  return [...digits]
    .map((digit, index) => (index > 0 && style.hasAt("underscores", index) ? `_${digit}` : digit))
    .join("");
}

export function cased(text: string, style: Style): string {
  return style.wants("upper case") && /[a-z]/.test(text) && style.has("upper case")
    ? text.toUpperCase()
    : text;
}

function zeros(style: Style): string {
  return "0".repeat(style.pick("leading zeros", [1, 2, 3, 20]) ?? 0);
}

export function intText(int: Int, style: Style): string {
  const value = BigInt(int);
  const sign = value < 0n || (value === 0n && style.has("minus zero")) ? "-" : "";
  const magnitude = value < 0n ? -value : value;
  let [prefix, digits] = ["", magnitude.toString()];
  if (style.has("hexadecimal")) [prefix, digits] = ["0x", zeros(style) + magnitude.toString(16)];
  else if (style.has("binary digits")) [prefix, digits] = ["0b", zeros(style) + magnitude.toString(2)];
  return sign + cased(prefix + grouped(digits, style), style);
}

/** `digits × 10^exponent`. Moving the point adds no trailing zero, so a decimal keeps its precision. */
function realText(
  negative: boolean,
  digits: string,
  exponent: number,
  marker: "d" | "e",
  style: Style,
): string {
  const natural = exponent <= 0 && exponent > -50 ? -exponent : 1;
  const places = style.pick("decimal point", [
    natural,
    digits.length - 1,
    0,
    1,
    digits.length,
    digits.length + 2,
    natural,
  ]);
  let mantissa = grouped(digits, style);
  if (places !== undefined) {
    const padded = digits.padStart(places + 1, "0");
    const point = padded.length - places;
    mantissa = `${grouped(padded.slice(0, point), style)}.${grouped(padded.slice(point), style)}`;
  }
  const power = exponent + (places ?? 0);
  const start = (negative ? "-" : "") + mantissa;
  if (marker === "d" && places !== undefined && power === 0) return start;
  let sign = "";
  if (power < 0 || (power === 0 && style.has("minus zero"))) sign = "-";
  else if (style.has("plus sign")) sign = "+";
  return start + cased(marker, style) + sign + zeros(style) + Math.abs(power);
}

export function decimalText({ negative, magnitude, exponent }: Decimal, style: Style): string {
  return realText(negative, magnitude.toString(), Number(exponent), "d", style);
}

/** Every digit of the binary value: `n / 2^k` is `n × 5^k / 10^k`. */
function exactDigits(magnitude: number): [digits: string, exponent: number] {
  let doublings = 0;
  for (; !Number.isInteger(magnitude); doublings++) magnitude *= 2;
  return [(BigInt(magnitude) * 5n ** BigInt(doublings)).toString(), -doublings];
}

function shortestDigits(magnitude: number): [digits: string, exponent: number] {
  const [mantissa = "", exponent] = magnitude.toExponential().split("e");
  const digits = mantissa.replace(".", "");
  return [digits, Number(exponent) - digits.length + 1];
}

export function floatText(value: number, style: Style): string {
  if (Number.isNaN(value)) return "nan";
  if (!Number.isFinite(value)) return value > 0 ? "+inf" : "-inf";
  const [digits, exponent] = (style.has("exact digits") ? exactDigits : shortestDigits)(Math.abs(value));
  return realText(value < 0 || Object.is(value, -0), digits, exponent, "e", style);
}

function twoDigits(field: number): string {
  return String(field).padStart(2, "0");
}

function offsetText(offset: number | null, style: Style): string {
  if (offset === null) return "-00:00";
  if (offset === 0 && !style.has("plus sign")) return "Z";
  const minutes = Math.abs(offset);
  return `${offset < 0 ? "-" : "+"}${twoDigits(Math.floor(minutes / 60))}:${twoDigits(minutes % 60)}`;
}

export function timestampText(value: Timestamp, style: Style): string {
  const { precision, fraction } = value;
  let text = String(value.year).padStart(4, "0");
  if (precision === "year") return `${text}T`;
  text += `-${twoDigits(value.month)}`;
  if (precision === "month") return `${text}T`;
  text += `-${twoDigits(value.day)}`;
  if (precision === "day") return style.has("T after a date") ? `${text}T` : text;
  text += `T${twoDigits(value.hour)}:${twoDigits(value.minute)}`;
  if (precision === "second") text += `:${twoDigits(value.second)}`;
  if (fraction) text += `.${fraction.magnitude.toString().padStart(-Number(fraction.exponent), "0")}`;
  return text + offsetText(value.offset, style);
}
