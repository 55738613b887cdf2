import type { Estimator } from "../../learners/parts.js";

export const estimateByWedges: Estimator = () => {
  throw new Error("not built yet");
};
