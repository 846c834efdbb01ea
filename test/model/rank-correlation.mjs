/** Less the mean rank. Equal values share the mean of their ranks. */
function centredRanks(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return values.map((value) => (sorted.indexOf(value) + sorted.lastIndexOf(value) - (values.length - 1)) / 2);
}

/** Spearman's: 1 if two lists are in the same order, and −1 if in opposite orders. */
export function rankCorrelation(one, other) {
  const [a, b] = [centredRanks(one), centredRanks(other)];
  const dot = (u, v) => u.reduce((sum, value, at) => sum + value * v[at], 0);
  return dot(a, b) / Math.sqrt(dot(a, a) * dot(b, b));
}
