import type { Planner } from "../../learners/parts.js";

export const planByCells: Planner = () => {
  throw new Error("not built yet");
};
