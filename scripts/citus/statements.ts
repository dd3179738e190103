// A migration's SQL, in the form in which Citus can pass it on to the shards.

const TOKEN = new RegExp(
  [
    /--.*/,
    /\/\*[^]*?\*\//,
    /\b[eE]'(?:[^'\\]|\\[^]|'')*'/,
    /'[^']*'/,
    /"[^"]*"/,
    /(\$(?:[A-Za-z_]\w*)?\$)[^]*?\1/,
    /\w+|[^]/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "g",
);

const isComment = (token: string): boolean => /^(--|\/\*)/.test(token);

/** Citus sends a command's whole text to each shard, so that text must hold nothing else. */
function split(text: string): string[] {
  // Such a function's body has semicolons of its own. Give it a breakpoint of its own too.
  if (/\bbegin\s+atomic\b/i.test(text)) return [text];
  const statements = [];
  let statement = "";
  for (const [token] of `${text}\n;`.matchAll(TOKEN)) {
    if (token === ";") {
      statements.push(statement.trim());
      statement = "";
    } else {
      statement += isComment(token) ? " " : token;
    }
  }
  return statements.filter(Boolean);
}

/** Citus fails on IS NULL after a function's call in a new policy. This form means the same. */
function respellNullTests(statement: string): string {
  if (!/^create\s+policy\b/i.test(statement)) return statement;
  return statement.replace(/'[^']*'|\bis\s+(not\s+)?null\b/gi, (found, not?: string) =>
    found.startsWith("'") ? found : `is ${not ? "" : "not "}distinct from null`,
  );
}

export function statementsOf(text: string): string[] {
  return split(text).map(respellNullTests);
}
