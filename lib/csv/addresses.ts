const ADDRESS = /^[^@:/]+@[^@:/.]+(\.[^@:/.]+)+$/;
const MOST_CHARACTERS = 1000;

/**
 * The addresses of a cell that holds nothing else: bare, as a `mailto:` link or in brackets after a
 * name, and one or several. Google parts them with " ::: ".
 */
export function addressesIn(cell: string): string[] {
  if (!cell.includes("@") || cell.length > MOST_CHARACTERS) return [];
  const hasNames = /[>)]$/.test(cell.trimEnd());
  const words = cell
    .split(/:::|mailto:|[\s,;<>()]/i)
    .filter((word) => (hasNames ? word.includes("@") : word));
  return words.every((word) => ADDRESS.test(word)) ? [...new Set(words)] : [];
}
