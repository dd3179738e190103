import type { Readable } from "node:stream";
import { assertWithinBinding } from "../binding/current";
import { isUuid, NIL_UUID } from "../uuid";
import type { StoredObject } from "./table";

export const URL_SECONDS = 300;

export type ObjectKey = Pick<StoredObject, "tenantId" | "folder" | "id">;

/**
 * In place of a tenant, for the staff's own objects. No tenant has this id, and no work that is bound to
 * one may name it. They have no row in `stored_objects`, so no store can take back an upload's URL.
 */
export const PLATFORM = NIL_UUID;

export interface SignedUpload {
  url: string;
  method: "PUT";
  headers: Record<string, string>;
}

export interface Store {
  /** Whether an upload's URL stops working once its object is discarded. */
  canRevokeUploads: boolean;
  /** For exactly `bytes`, and this one object. */
  signUpload(object: ObjectKey & { bytes: number }): Promise<SignedUpload>;
  signDownload(object: ObjectKey, name: string): Promise<string>;
  sizeOf(object: ObjectKey): Promise<number | undefined>;
  read(object: ObjectKey): Promise<Readable | undefined>;
  write(object: ObjectKey & { bytes: number }, body: Readable): Promise<void>;
  remove(object: ObjectKey): Promise<void>;
  /** All under the tenant's path, whether or not a row knows of it. */
  removeTenant(tenantId: string): Promise<void>;
}

/** `<tenant>/<workspace or "personal">/<resource>/<id>`. No text of a user's is ever part of it. */
export function pathOf({ tenantId, folder, id }: ObjectKey): string {
  if (isUuid(id) && isFolder(folder)) return `${prefixOf(tenantId)}${folder}/${id}`;
  throw new Error("An object's path needs a folder and an id.");
}

export function isFolder(folder: string): boolean {
  return /^[a-z0-9-]+\/[a-z-]+$/.test(folder);
}

export function prefixOf(tenantId: string): string {
  if (!isUuid(tenantId)) throw new Error("An object's path needs a tenant.");
  assertWithinBinding(tenantId);
  return `${tenantId}/`;
}

/** Whatever was uploaded is only ever served as this, so that no HTML or SVG can run. */
export const OPAQUE_TYPE = "application/octet-stream";

/** A download under its own name, in any script (RFC 6266). */
export function attachment(name: string): string {
  const plain = name.replace(/[^\w .()-]/g, "_");
  const encoded = encodeURIComponent(name).replace(
    /['()*]/g,
    (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`,
  );
  return `attachment; filename="${plain}"; filename*=UTF-8''${encoded}`;
}
