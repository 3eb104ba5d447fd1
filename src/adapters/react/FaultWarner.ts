import type { Core } from '../../automocker/Core'
import { operationsOf } from '../../execution/documents'
import { describeOperation } from '../../execution/Operation'
import { placeInTest, warn } from '../../support/errors'
import { memo, once } from '../../support/memo'
import type { MockedResponse } from './mockedResponses'

// A list of mocks is often shared by a whole file of tests.
const checked = new WeakSet<object>()

// StrictMode builds a provider twice, and a helper may build the same mock for each test.
const warningsOf = memo((_core: Core) => new Set<string>())

const MAX_FAULTS = 50

/** Warns, once for each, of the mocks of a MockedProvider that contradict the schema. */
export class FaultWarner {
  private readonly place = once(placeInTest)

  constructor(
    private readonly core: Core,
    private readonly mocks: readonly MockedResponse[],
  ) {}

  checkAll(): void {
    for (const mock of this.mocks) {
      // What a function returns is checked when it has, and by then the stack is a timer's.
      if (typeof (mock.newData ?? mock.result) === 'function') this.place()
      else this.check(mock, mock.result)
    }
  }

  /** `used` is MockLink's copy of a mock. */
  checkResult(used: MockedResponse, result: unknown): void {
    const compute = used.newData ?? used.result
    const mock =
      typeof compute === 'function' &&
      this.mocks.find((it) => (it.newData ?? it.result) === compute)
    if (mock) this.check(mock, result)
  }

  private check(mock: MockedResponse, result: unknown): void {
    if (checked.has(mock)) return
    checked.add(mock)
    const { query, variables = mock.variableMatcher ?? {} } = mock.request
    const faults = this.core.faultsIn({
      document: query,
      variables: typeof variables === 'function' ? undefined : variables,
      data: (result as { data?: unknown } | undefined)?.data,
    })
    if (faults.length === 0) return

    const [definition] = operationsOf(query)
    const label = describeOperation(definition?.operation ?? 'query', definition?.name?.value)
    const more = faults.length > MAX_FAULTS ? [`... and ${faults.length - MAX_FAULTS} more.`] : []
    const place = this.place()
    const message = [
      `mocks[${this.mocks.indexOf(mock)}], for ${label}, contradicts the schema:`,
      ...[...faults.slice(0, MAX_FAULTS), ...more].map((fault) => `- ${fault}`),
      `It is sent as written.${place ? ` Its MockedProvider is rendered at ${place}.` : ''}`,
    ].join('\n')
    const warnings = warningsOf(this.core)
    if (warnings.size < warnings.add(message).size) warn(message)
  }
}
