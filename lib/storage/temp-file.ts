import { randomUUID } from "node:crypto";
import fs from "node:fs/promises";
import os from "node:os";
import path from "node:path";
import { fileResponse } from "../http/streams";

const EXTENSION = /^\.?((?:[a-z0-9]{1,16}\.)?[a-z0-9]{1,16})$/i;

/** Gives `work` a path that nobody else has, in a private folder that is removed when it ends. */
export async function withTempFile<Result>(
  work: (path: string) => Promise<Result> | Result,
  { extension }: { extension?: string } = {},
): Promise<Result> {
  const ending = extension ? EXTENSION.exec(extension)?.[1] : undefined;
  if (extension && !ending) throw new Error('An extension is letters and digits, such as "pdf".');
  // Its mode is 0700.
  const folder = await fs.mkdtemp(path.join(os.tmpdir(), "private-"));
  try {
    return await work([folder + path.sep + randomUUID(), ending].filter(Boolean).join("."));
  } finally {
    await fs.rm(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}

/** Gives `work` an open file that has no name any more, so that even a killed process leaves nothing. */
export async function withUnnamedFile<Result>(
  work: (file: fs.FileHandle) => Promise<Result>,
): Promise<Result> {
  const file = await withTempFile((path) => fs.open(path, "wx+"));
  try {
    return await work(file);
  } finally {
    await file.close();
  }
}

/** Sends what `write` puts at the path. The file is open before it is removed, and so lasts until it is sent. */
export function tempFileResponse(
  write: (path: string) => unknown,
  name: string,
  type: string,
): Promise<Response> {
  const send = async (file: string) => {
    await write(file);
    return fileResponse((await fs.open(file)).createReadStream(), name, type);
  };
  return withTempFile(send, { extension: EXTENSION.exec(path.extname(name))?.[1] });
}
