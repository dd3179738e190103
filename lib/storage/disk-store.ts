// Objects in DATA_DIR/files. Its signed URLs lead to this server, which streams them.
import { createWriteStream } from "node:fs";
import { mkdir, open, rename, rm, stat, type FileHandle } from "node:fs/promises";
import path from "node:path";
import { pipeline } from "node:stream/promises";
import { z } from "zod";
import { assertWithinBinding } from "../binding/current";
import { errors } from "../http/errors";
import { decrypt, encrypt } from "../secrets";
import { publicUrl, settings } from "../settings";
import { OPAQUE_TYPE, pathOf, prefixOf, URL_SECONDS, type ObjectKey, type Store } from "./store";

const grantSchema = z.object({
  tenantId: z.string(),
  folder: z.string(),
  id: z.string(),
  until: z.number(),
  name: z.string().optional(),
  bytes: z.number().optional(),
});

type Method = "GET" | "PUT";

function sign(
  method: Method,
  { tenantId, folder, id }: ObjectKey,
  terms: { name: string } | { bytes: number },
): string {
  assertWithinBinding(tenantId);
  const grant = { tenantId, folder, id, ...terms, until: Date.now() + URL_SECONDS * 1000 };
  return publicUrl(`/api/storage?token=${encrypt(`storage ${method}`, JSON.stringify(grant))}`);
}

/** What a signed URL allows. One for another method, or one that has expired, allows nothing. */
export function readGrant(method: Method, url: string): z.output<typeof grantSchema> {
  const json = decrypt(`storage ${method}`, new URL(url).searchParams.get("token") ?? "");
  const grant = json ? grantSchema.parse(JSON.parse(json)) : undefined;
  if (!grant || grant.until < Date.now()) throw errors.invalidToken();
  return grant;
}

function onDisk(name: string): string {
  return path.join(/* turbopackIgnore: true */ settings().DATA_DIR, "files", name);
}

const fileOf = (object: ObjectKey): string => onDisk(pathOf(object));

function absent(error: NodeJS.ErrnoException): undefined {
  if (error.code !== "ENOENT") throw error;
}

/** Streams a body to disk, and keeps it only if it has exactly the bytes that were reserved. */
export async function writeObject(
  object: ObjectKey & { bytes: number },
  body: AsyncIterable<Uint8Array>,
): Promise<void> {
  const [file, draft] = [fileOf(object), `${fileOf(object)}.part`];
  await mkdir(path.dirname(file), { recursive: true, mode: 0o700 });
  // Exclusive, or parallel uploads to one URL would each take up its size.
  const handle = await open(draft, "wx", 0o600).catch((error: NodeJS.ErrnoException) => {
    throw error.code === "EEXIST" ? errors.conflict("this file is being uploaded already") : error;
  });

  async function* counted(): AsyncGenerator<Uint8Array> {
    let size = 0;
    try {
      for await (const chunk of body) {
        size += chunk.length;
        if (size > object.bytes) break;
        yield chunk;
      }
    } catch {
      throw errors.badInput("the body was cut off");
    }
    if (size > object.bytes)
      throw errors.tooLarge(
        `the body is larger than the ${object.bytes} bytes that were announced`,
      );
    if (size < object.bytes)
      throw errors.badInput(
        `the body has ${size} of the ${object.bytes} bytes that were announced`,
      );
  }
  try {
    // Written once, or a second upload that was held back could replace a completed file.
    if (await stat(file).catch(absent))
      throw errors.conflict("this file's bytes have arrived already");
    await pipeline(counted, createWriteStream(draft, { fd: handle, flush: true }));
    // The draft is gone if the object was discarded meanwhile.
    await rename(draft, file).catch(absent);
  } finally {
    await handle.close();
    await rm(draft, { force: true });
  }
}

export function openObject(object: ObjectKey): Promise<FileHandle | undefined> {
  return open(fileOf(object)).catch(absent);
}

export const diskStore: Store = {
  canRevokeUploads: true,
  signUpload: (object) =>
    Promise.resolve({
      url: sign("PUT", object, { bytes: object.bytes }),
      method: "PUT",
      headers: { "Content-Type": OPAQUE_TYPE },
    }),
  signDownload: (object, name) => Promise.resolve(sign("GET", object, { name })),
  sizeOf: async (object) => (await stat(fileOf(object)).catch(absent))?.size,
  read: async (object) => (await openObject(object))?.createReadStream(),
  write: writeObject,
  removeTenant: (tenantId) => rm(onDisk(prefixOf(tenantId)), { recursive: true, force: true }),
  async remove(object) {
    for (const ending of [".part", ""]) await rm(fileOf(object) + ending, { force: true });
  },
};
