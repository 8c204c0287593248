export type SolverBindings = object;
