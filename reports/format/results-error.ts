/** A results file that cannot be read, or results that cannot be merged or compared. */
export class ResultsError extends Error {
  override readonly name = "ResultsError";
}
