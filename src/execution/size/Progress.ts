import { LONG_RESPONSE, MAX_VALUES } from '../../support/limits'

/** Tells when a depth-first walk seems to be heading past the limit, which makes a count worth while. */
export class Progress {
  private nextLook = LONG_RESPONSE
  /** The lists that the walk is in, from the outside in. */
  private readonly open: { length: number; index: number }[] = []

  enter(length: number): void {
    this.open.push({ length, index: 0 })
  }

  leave(): void {
    this.open.pop()
  }

  /** Notes that an item is done. True, once, if the whole would be too large were the rest like it. */
  advance(work: number): boolean {
    const isDue = work > this.nextLook
    const expected =
      isDue && this.open.reduce((it, { length, index }) => (it * length) / (index + 1), work)
    this.open.at(-1)!.index++
    if (expected === false) return false
    this.nextLook = expected > MAX_VALUES ? Infinity : work * 2
    return expected > MAX_VALUES
  }
}
