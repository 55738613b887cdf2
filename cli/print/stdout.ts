/**
 * Keeps standard output for the result, which the returned function prints. Whatever else this
 * process writes there from now on, such as a plug-in's `console.log`, goes to standard error.
 */
export function reserveStdout(): (text: string) => void {
  const write = process.stdout.write.bind(process.stdout);
  process.stdout.write = process.stderr.write.bind(process.stderr);
  return (text) => void write(`${text}\n`);
}
