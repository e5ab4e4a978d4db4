import { oneLine, xmlText } from "../common/inert.js";

export type Attributes = Record<string, string | number>;
export type Tag = "failure" | "error" | "skipped";

export interface Outcome {
  tag: Tag;
  attributes: Attributes;
  body?: string;
}

/** Most of a run's IDs need no escape, and one test is much cheaper than the escaping. */
const NEEDS_CARE = /[^ !#-%'-;=?-~]/;

export function attributeText(value: string): string {
  return NEEDS_CARE.test(value) ? xmlText(oneLine(value)) : value;
}

export function attributeList(attributes: Attributes): string {
  let list = "";
  for (const key in attributes) list += ` ${key}="${attributeText(String(attributes[key]))}"`;
  return list;
}

/** @param attributes Already spelt as XML. */
export function testCaseXml(attributes: string, outcome: Outcome | undefined): string {
  if (!outcome) return `    <testcase${attributes} time="0"/>\n`;
  const { tag, body } = outcome;
  const content = `<${tag}${attributeList(outcome.attributes)}${body ? `>${xmlText(body)}</${tag}>` : "/>"}`;
  return `    <testcase${attributes} time="0">${content}</testcase>\n`;
}
