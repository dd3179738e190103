import { pathToFileURL } from "node:url";
import { tableFiles } from "./table-files";

type Exports = Record<string, unknown>;

/** The image has no source to search, so its build replaces this file. */
export async function tableModules(): Promise<Exports[]> {
  return Promise.all(
    tableFiles().map((file) => import(pathToFileURL(file).href) as Promise<Exports>),
  );
}
