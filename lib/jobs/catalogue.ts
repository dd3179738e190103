import { mailLinksJob } from "../auth/mail-links";
import { dispatchEventJob } from "../events/dispatch";
import { pruneAuditLogJob } from "../features/audit/prune-job";
import { syncAllBillingJob, syncBillingJob } from "../features/billing/jobs";
import { sweepErasedJob } from "../features/deletion/erase-tenant";
import { eraseJob, findErasuresJob } from "../features/deletion/jobs";
import { pruneExpiredJob, prunePlatformJob } from "../features/deletion/prune-job";
import { sweepJoinLinksJob } from "../features/invitations/sweep-job";
import { dropAccessJob } from "../features/licenses/access-cache";
import { licenseExpiryJob } from "../features/licenses/expiry-job";
import { sweepImportsJob } from "../features/tenant-imports/clean-up";
import { importTenantJob } from "../features/tenant-imports/job";
import { notifyStaffJob } from "../features/upgrade-requests/notify-job";
import { deliverWebhookJob, pruneDeliveriesJob } from "../features/webhooks/delivery";
import { sendMailJob } from "../mail/queue";
import { removeObjectsJob, sweepUploadsJob } from "../storage/objects";
import { tidyQueueJob } from "./queue-admin";
import type { Job } from "./job";

export const JOBS: Job[] = [
  sendMailJob,
  mailLinksJob,
  notifyStaffJob,
  licenseExpiryJob,
  sweepJoinLinksJob,
  dropAccessJob,
  syncBillingJob,
  syncAllBillingJob,
  dispatchEventJob,
  deliverWebhookJob,
  pruneDeliveriesJob,
  removeObjectsJob,
  sweepUploadsJob,
  tidyQueueJob,
  eraseJob,
  findErasuresJob,
  sweepErasedJob,
  pruneExpiredJob,
  prunePlatformJob,
  importTenantJob,
  sweepImportsJob,
  pruneAuditLogJob,
];
