/** Far above any body of ours. Serialisers recurse, and fail at a few thousand levels. */
const MAX_DEPTH = 64;

/** Reads the text without parsing it, so it takes no memory and no stack. */
export function nestsTooDeep(json: string): boolean {
  let depth = 0;
  let isInString = false;
  for (let at = 0; at < json.length; at++) {
    const char = json[at];
    if (char === '"') isInString = !isInString;
    else if (isInString) at += Number(char === '\\');
    else if (char === ']' || char === '}') depth--;
    else if ((char === '[' || char === '{') && ++depth > MAX_DEPTH) return true;
  }
  return false;
}
