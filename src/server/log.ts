export interface Log {
  info(line: string): void
  /** A mistake, a refusal or a bad file. */
  problem(line: string): void
}

/** Without `write`, only problems are told, as warnings. */
export function createLog(write: ((line: string) => void) | undefined): Log {
  // Names and variables come from clients, and must not steer the terminal or reorder a line.
  const plain = (line: string): string =>
    line.replace(/[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu, ' ')
  return {
    info: (line) => write?.(plain(line)),
    problem: (line) => (write ?? console.warn)(plain(line)),
  }
}
