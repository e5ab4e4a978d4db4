// Options that take one word each time, and so never swallow a path after them.

export interface WordOption<Parsed> {
  readonly type: "string";
  readonly requiresArg: true;
  readonly describe: string;
  readonly coerce: (given: string | string[]) => Parsed;
}

function option<Parsed>(describe: string, parse: (words: string[]) => Parsed): WordOption<Parsed> {
  return {
    type: "string",
    requiresArg: true,
    describe,
    coerce: (given) => parse([given].flat().map(String)),
  };
}

export function repeatableOption(describe: string): WordOption<string[]> {
  return option(describe, (words) => words);
}

export function singleOption(flag: string, describe: string): WordOption<string> {
  return option(describe, ([word = "", ...others]) => {
    if (others.length > 0) throw new Error(`--${flag} may be given only once`);
    if (word === "") throw new Error(`--${flag} needs a value`);
    return word;
  });
}

export function wholeNumberOption(flag: string, describe: string, least = 1): WordOption<number> {
  return option(describe, (words) => {
    const word = words.at(-1) ?? "";
    if (/^\d{1,15}$/.test(word) && Number(word) >= least) return Number(word);
    throw new Error(`--${flag} must be a whole number from ${least}, not ${JSON.stringify(word)}`);
  });
}
