import { benchArchive } from "./archive";
import { benchCreate, benchLink, benchList } from "./data-layer";
import { benchFirstLoad } from "./first-load";
import { benchFlood } from "./flood";
import { benchMemory } from "./footprint";
import { benchGrowth } from "./growth";
import { benchHttp } from "./http";
import { benchJobs } from "./jobs";

/** The benchmarks that fill the sample's table. */
export const CUSTOMER_BENCHMARKS = {
  list: benchList,
  link: benchLink,
  http: benchHttp,
  create: benchCreate,
  growth: benchGrowth,
  jobs: benchJobs,
  flood: benchFlood,
  memory: benchMemory,
  "first-load": benchFirstLoad,
  archive: benchArchive,
};
