const SETTING = String.raw`"?app"?\."?(current_|maintenance)`;

const WAYS = [
  // Also with a name that is no literal, and so could be any.
  String.raw`\bset_config"?\s*\(\s*(?!\s|'(?!${SETTING}|role'|session_auth)[^']*'\s*(::\w+\s*)?,)`,
  String.raw`\b(re)?set\s+((local|session)\s+)?${SETTING}`,
  String.raw`\b(reset|set\s+(local|session))\s+("?role\b|(session[\s_]+)?authorization\b|all\b)`,
  // An UPDATE may set a column of this name.
  String.raw`\bset\s+role\s+[^\s=]|(^|;|\bbegin)\s*set\s+"?role\b`,
];

/** SQL that sets the role, or a setting that policies read. Only the scope helpers may send such. */
export const SCOPE_CHANGE = new RegExp(WAYS.join("|"), "i");

/** In one statement, a string is only text, unless it is the body of a DO or a name for `set_config`. */
export function changesScope(statement: string): boolean {
  if (!SCOPE_CHANGE.test(statement)) return false;
  const mayRunText = /\bset_config\b|\bdo\s+(language|[$'])/i.test(statement);
  return mayRunText || SCOPE_CHANGE.test(statement.replace(/'[^']*'/g, "''"));
}
