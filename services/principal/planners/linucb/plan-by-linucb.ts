import type { Planner } from "../../learners/parts.js";

export const planByLinUcb: Planner = () => {
  throw new Error("not built yet");
};
