import type { Estimator } from "../../learners/parts.js";

export const estimateBySectors: Estimator = () => {
  throw new Error("not built yet");
};
