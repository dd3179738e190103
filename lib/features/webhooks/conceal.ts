import type { CloudEvent } from "@/lib/events/event";
import { isReadable, withoutValues, type Readable } from "../audit/readable";
import type { DeliveryRow } from "./table";

/** A delivery for a reader or a receiver. An event of a resource that is closed to them keeps only its ids. */
export function concealed(delivery: DeliveryRow, readable: Readable): DeliveryRow {
  if (isReadable(readable, delivery.eventType.replace(/\..*/, ""))) return delivery;
  const event = JSON.parse(delivery.body) as CloudEvent;
  const data = withoutValues(event.data, "id", "userId");
  return { ...delivery, body: JSON.stringify({ ...event, data }) };
}
