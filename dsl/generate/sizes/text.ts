import { ion, makeValue, withAnnotations } from "../../../codec/index.js";
import { type Syntax, utf8 } from "./piece.js";

export const TEXT: Syntax = {
  encoding: "text",
  versionMarker: "$ion_1_0",
  start: "",
  separator: "\n",
  int: (value) => ({ code: `${value}`, value: ion.int(value) }),
  string: (text) => ({ code: `"${utf8(text)}"`, value: ion.string(text) }),
  symbol: ({ spelling, token }) => ({ code: spelling, value: ion.symbol(token) }),
  annotated(names, { code, value }) {
    const prefix = names.map(({ spelling }) => `${spelling}::`).join("");
    const tokens = names.map(({ token }) => token);
    return { code: prefix + code, value: withAnnotations(value, tokens) };
  },
  sequence(type, elements) {
    const codes = elements.map(({ code }) => code);
    const values = elements.map(({ value }) => value);
    const code = type === "list" ? `[${codes.join(",")}]` : `(${codes.join(" ")})`;
    return { code, value: makeValue(type, values) };
  },
  struct(fields) {
    const content = fields.map(([{ spelling }, { code }]) => `${spelling}:${code}`).join(",");
    const values = fields.map(([{ token }, { value }]) => ({ name: token, value }));
    return { code: `{${content}}`, value: makeValue("struct", values) };
  },
};
