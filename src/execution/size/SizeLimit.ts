import type { Backend } from '../../backend/Backend'
import type { Value } from '../../backend/store/objects'
import { MAX_VALUES, tooManyValues } from '../../support/limits'
import { leastSizeIn, type LeastSize } from './leastSize'
import type { Selection } from '../Selection'

const LONG_LIST = 1000

/** Counts a response's values, and refuses one that is too large as early as it can. */
export class SizeLimit {
  private count = 0
  // By then the factories have shown what they give.
  private nextCheck = MAX_VALUES / 100
  private leastSize: LeastSize | undefined
  /** The lists that are being built, each with the count at its start. */
  private readonly open: { count: number; values: readonly Value[]; selection: Selection }[] = []

  constructor(
    private readonly backend: Backend,
    /** Looking ahead takes time, so it is for long lists, and for operations in which short ones multiply. */
    private readonly mayBeTooLarge = false,
  ) {}

  add(count = 1): void {
    if ((this.count += count) <= this.nextCheck) return
    if (this.count > MAX_VALUES) throw tooManyValues('The response')
    this.nextCheck = Math.min(this.count * 2, MAX_VALUES)
    this.leastSize = leastSizeIn(this.backend, true)
    for (const { count, values, selection } of this.open) this.lookAhead(count, values, selection)
  }

  /** Comes before a selection is built on some objects, and `leave` after. */
  enter(values: readonly Value[], selection: Selection): void {
    const { count } = this
    this.open.push({ count, values, selection })
    if (this.mayBeTooLarge || values.length >= LONG_LIST) this.lookAhead(count, values, selection)
  }

  leave(): void {
    this.open.pop()
  }

  private lookAhead(count: number, values: readonly Value[], selection: Selection): void {
    this.leastSize ??= leastSizeIn(this.backend, false)
    if (count + this.leastSize(values, selection) > MAX_VALUES) throw tooManyValues('The response')
  }
}
