/** Blanks the comments, so that all else keeps its place. */
export function withoutComments(sql: string): string {
  return sql.replace(/'[^']*'|--.*|\/\*[^]*?\*\//g, (text) =>
    text.startsWith("'") ? text : text.replace(/./g, " "),
  );
}

/** Matches a name as a whole word, in any case. */
export function word(name: string): RegExp {
  return new RegExp(String.raw`(?<!\w)${name.replace(/\W/g, "\\$&")}(?!\w)`, "i");
}
