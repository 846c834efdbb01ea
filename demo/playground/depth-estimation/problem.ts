/** Why depth could not be estimated. The message is whole sentences: the cause, and what to do. */
export class EstimationProblem extends Error {}

export const NO_MEMORY =
  'There is too little memory to estimate depth. Close other tabs and try again, or use a computer.';
