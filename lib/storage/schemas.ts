import { z } from "zod";

/** Where and how a client sends an object's bytes. */
export const signedUpload = z.object({
  url: z.string(),
  method: z.literal("PUT"),
  headers: z.record(z.string(), z.string()),
});
