// Loaded into a worker's process before its command. Each job posts to the test, and waits for the answer.
import { z } from "zod";
import { JOBS } from "@/lib/jobs/catalogue";
import { defineJob } from "@/lib/jobs/job";

async function report(path: string) {
  await fetch(`${process.env.TEST_RECEIVER_URL}/${path}`, {
    method: "POST",
    body: String(process.pid),
  });
}

JOBS.push(
  defineJob({ name: "report", payload: z.string(), run: report }),
  defineJob({
    name: "each_minute",
    payload: z.unknown(),
    schedule: "* * * * *",
    run: () => report(`minute/${new Date().getUTCMinutes()}`),
  }),
);
