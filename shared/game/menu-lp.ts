import createGlpk, { type LP } from "glpk.js/node";
import { centre, dot, largestMagnitude, scale, sum, type Vector } from "../math/vector.js";
import type { Mechanism } from "./scenario.js";

/** GLPK's tolerance is an absolute 1e-7, so rows are made to sum to this instead of one. */
const ROW_TOTAL = 1e4;
const LARGEST_RESIDUAL = 1e-9;

const glpk = await createGlpk();

/** Maximise a linear objective over the menus in which each label prefers its own row. */
export interface MenuProblem {
  /** The worth of each [label][principal action]. */
  readonly objective: readonly Vector[];
  /** Each label's zero-sum unit direction; null for one that accepts any row. */
  readonly directions: readonly (Vector | null)[];
  /** By how much, along its direction, a label must prefer its row to each other row. */
  readonly margin: number;
}

/** The optimal menu, checked against every constraint, or null if none is feasible. */
export function solveMenu(problem: MenuProblem): Mechanism | null {
  const { result } = glpk.solve(formulate(problem), { msglev: glpk.GLP_MSG_OFF, presol: false });
  if (result.status === glpk.GLP_NOFEAS) return null;
  if (result.status !== glpk.GLP_OPT) {
    throw new Error(`the LP solver failed with status ${result.status}`);
  }
  const mechanism = problem.objective.map((worth, label) => {
    const row = worth.map((_, action) => Math.max(0, result.vars[variable(label, action)]));
    const total = sum(row);
    return row.map((weight) => weight / total);
  });
  const residual = largestViolation(problem, mechanism);
  if (!(residual <= LARGEST_RESIDUAL)) {
    throw new Error(`the LP solver returned a menu that breaks a constraint by ${residual}`);
  }
  return mechanism;
}

function variable(label: number, action: number): string {
  return `p${label}_${action}`;
}

function terms(label: number, coefficients: Vector): LP["objective"]["vars"] {
  return coefficients.map((coef, action) => ({ name: variable(label, action), coef }));
}

function formulate({ objective, directions, margin }: MenuProblem): LP {
  // Rows sum to a constant, so shifting and scaling the objective changes only its conditioning.
  const centred = objective.map(centre);
  const magnitude = largestMagnitude(centred.map(largestMagnitude)) || 1;
  const rowSums = objective.map((worth, label) => ({
    name: `sum${label}`,
    vars: terms(
      label,
      worth.map(() => 1),
    ),
    bnds: { type: glpk.GLP_FX, lb: ROW_TOTAL, ub: ROW_TOTAL },
  }));
  const incentives = directions.flatMap((direction, label) =>
    objective.flatMap((_, other) =>
      direction === null || other === label
        ? []
        : {
            name: `prefer${label}_${other}`,
            vars: [...terms(label, direction), ...terms(other, scale(direction, -1))],
            bnds: { type: glpk.GLP_LO, lb: margin * ROW_TOTAL, ub: 0 },
          },
    ),
  );
  return {
    name: "menu",
    objective: {
      direction: glpk.GLP_MAX,
      name: "worth",
      vars: centred.flatMap((worth, label) => terms(label, scale(worth, ROW_TOTAL / magnitude))),
    },
    subjectTo: [...rowSums, ...incentives],
  };
}

function largestViolation({ directions, margin }: MenuProblem, mechanism: Mechanism): number {
  let largest = 0;
  directions.forEach((direction, label) => {
    if (direction === null) return;
    const worth = mechanism.map((row) => dot(row, direction));
    worth.forEach((rival, other) => {
      if (other !== label) largest = Math.max(largest, rival + margin - worth[label]);
    });
  });
  return largest;
}
