import type { Backend } from '../../backend/Backend'
import type { Value } from '../../backend/store/objects'
import { MAX_VALUES, tooManyValues } from '../../support/limits'
import type { Selection } from '../Selection'
import { exceedsLimit } from './exceedsLimit'
import { leastSizeIn, type LeastSize } from './leastSize'
import { Progress } from './Progress'

const LONG_LIST = 1000

/** Counts a response's values. It refuses one that is too large as soon as that is certain. */
export class SizeLimit {
  private count = 0
  private leastSize: LeastSize | undefined
  private readonly progress = new Progress()
  /** The lists that are being built, each with the count at its start. */
  private readonly open: { count: number; values: readonly Value[]; selection: Selection }[] = []

  constructor(
    private readonly backend: Backend,
    /** Looking ahead takes time, so it is for long lists, and for operations in which short ones multiply. */
    private readonly mayBeTooLarge = false,
  ) {}

  add(count = 1): void {
    if ((this.count += count) > MAX_VALUES) throw tooManyValues('The response')
  }

  /** Comes before a selection is built on some objects, `advance` after each, and `leave` after all. */
  enter(values: readonly Value[], selection: Selection): void {
    const { count } = this
    this.open.push({ count, values, selection })
    this.progress.enter(values.length)
    if (!this.mayBeTooLarge && values.length < LONG_LIST) return
    this.leastSize ??= leastSizeIn(this.backend)
    if (count + this.leastSize(values, selection) > MAX_VALUES) throw tooManyValues('The response')
  }

  advance(): void {
    const { backend } = this
    if (!this.progress.advance(Math.max(this.count, backend.request.items.generated))) return
    const { values, selection, count } = this.open[0]!
    if (exceedsLimit(backend, values, selection, count)) throw tooManyValues('The response')
  }

  leave(): void {
    this.open.pop()
    this.progress.leave()
  }
}
