/** Something the user gave is wrong. The message names the place and the cause; commands exit 2. */
export class InputError extends Error {
  override readonly name = "InputError";
}

/** A party broke the protocol, failed or fell silent. The message starts with who it was. */
export class PartyError extends Error {
  override readonly name = "PartyError";

  constructor(party: string, problem: string, options?: ErrorOptions) {
    super(`${party} ${problem}`, options);
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
