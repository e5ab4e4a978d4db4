/**
 * A test for case IDs from a glob: `*` is any run of characters, `/` included, and `?` is any one.
 * IDs hold neither character, nor a backslash, which stands for `/` as Windows users type it.
 */
export function idMatcher(glob: string): (id: string) => boolean {
  const pattern = glob.replaceAll("\\", "/");
  if (!/[*?]/.test(pattern)) return (id) => id === pattern;
  // Only the last star is ever retried, so no pattern takes exponential time as a RegExp could.
  return (id) => {
    let at = 0;
    let star = -1;
    let resume = 0;
    for (let index = 0; index < id.length;) {
      if (pattern[at] === "*") {
        star = at++;
        resume = index;
      } else if (pattern[at] === "?" || pattern[at] === id[index]) {
        at++;
        index++;
      } else if (star >= 0) {
        at = star + 1;
        index = ++resume;
      } else return false;
    }
    while (pattern[at] === "*") at++;
    return at === pattern.length;
  };
}
