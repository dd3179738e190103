import { pathToFileURL } from "node:url";
import { glob } from "tinyglobby";
import { TABLE_FILES } from "@/lib/db/declarations";

type Exports = Record<string, unknown>;

/** The image has no source to search, so its build replaces this file. */
export async function tableModules(): Promise<Exports[]> {
  const files = await glob(TABLE_FILES, { absolute: true });
  return Promise.all(files.map((file) => import(pathToFileURL(file).href) as Promise<Exports>));
}
