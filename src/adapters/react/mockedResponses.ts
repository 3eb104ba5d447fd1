import type { OperationVariables } from '@apollo/client/core/index.js'
import { valueFromASTUntyped, type DocumentNode } from 'graphql'
import { isDocument } from '../../execution/documents'
import { findDefinition } from '../../execution/Operation'
import type { Answerer, Call, Reply } from '../../mocks/Call'
import { readErrors } from '../../mocks/inputs'
import type { Expectation } from '../../mocks/report'
import { matchesTarget, readTarget } from '../../mocks/targets'
import { compareVariables, findMismatch } from '../../mocks/variables'
import { VariablesIndex } from '../../mocks/VariablesIndex'
import { captureSite, mistake } from '../../support/errors'
import { checkKeys, checkOption, refuseNearMisses } from '../../support/suggest'
import { isError, isRecord, show, type Dictionary, type Range } from '../../support/values'
import type { Ids } from '../../values/ids'
import { MockLink } from './apolloModules'

// Methods, so that functions typed for one operation's variables fit.
type OfVariables<Result> = { call(variables: OperationVariables): Result }['call']

interface MockedResult {
  data?: object | null | undefined
  errors?: readonly { message: string }[] | undefined
  extensions?: object | undefined
}

/**
 * An entry of the `mocks` array of Apollo's MockedProvider. Its data may leave fields out.
 *
 * @example
 * const mock: MockedResponse = { request: { query: TicketDocument }, result: { data: { ticket: null } } }
 */
export interface MockedResponse {
  request: { query: DocumentNode; variables?: OfVariables<boolean> | object | undefined }
  result?: MockedResult | OfVariables<MockedResult> | undefined
  error?: Error | undefined
  delay?: number | OfVariables<number> | undefined
  maxUsageCount?: number | undefined
  /** Apollo 3's spelling of a predicate on the variables. */
  variableMatcher?: OfVariables<boolean> | undefined
  /** Apollo 3's spelling of a result function that is never used up. */
  newData?: OfVariables<MockedResult> | undefined
}

const KEYS = ['request', 'result', 'error', 'delay', 'maxUsageCount', 'variableMatcher', 'newData']

// MockedProvider always answers from a timer, and suites rely on that to see a loading state.
const NEXT_TIMER = 0.1

// Apollo 3 has no default options, and answers at the next timer.
const APOLLOS_DELAY: unknown = MockLink.defaultOptions?.delay

interface Entry extends Expectation {
  mock: MockedResponse
  uses: number
  looseUses: number
  isUnused: boolean
}

/** Hands out MockedProvider's mocks as it does: in order, each once unless it says otherwise. */
export class MockedResponses {
  readonly entries: Entry[]
  private readonly byVariables: VariablesIndex<Entry>
  private readonly site = captureSite()

  constructor(
    private readonly ids: Ids,
    mocks: readonly MockedResponse[],
    private readonly defaultDelay: MockedResponse['delay'],
  ) {
    checkOption('mocks', mocks, Array.isArray(mocks), 'a list')
    this.entries = mocks.map((mock, index) => {
      refuseNearMisses(`mocks[${index}]`, mock, KEYS)
      checkRequest(mock, index)
      const uses = mock.newData ? Infinity : (mock.maxUsageCount ?? 1)
      checkOption('maxUsageCount', uses, uses > 0, 'above 0')
      const mismatchWith = (call: Call) => findMismatch(ids, matcherOf(mock), call)
      const target = readTarget(mock.request.query)
      return {
        mock,
        uses,
        looseUses: uses,
        target,
        site: this.site,
        callsBefore: 0,
        isUnused: true,
        mismatchWith,
      }
    })
    this.byVariables = new VariablesIndex(ids)
    for (const entry of this.entries) this.byVariables.add(entry, matcherOf(entry.mock))
  }

  take(call: Call, operation: object): Answerer | undefined {
    const candidates = this.byVariables
      .candidatesFor(call)
      .filter(({ target, uses }) => uses > 0 && matchesTarget(target, call))
    // Only where MockedProvider would find nothing may a mock name just some of the variables.
    const exact = candidates.find(({ mock }) => this.matches(mock, call, true))
    const entry =
      exact ??
      candidates.find(({ mock, looseUses }) => looseUses > 0 && this.matches(mock, call, false))
    if (!entry) return undefined
    // A loose match must not use up a mock that a later request matches exactly.
    entry[exact ? 'uses' : 'looseUses']--
    entry.isUnused = false
    const { mock } = entry
    return {
      site: this.site,
      delay: this.delayOf(mock, operation),
      reply: (given) => replyOf(mock, given),
    }
  }

  private matches(mock: MockedResponse, call: Call, exactly: boolean): boolean {
    const matcher = matcherOf(mock)
    if (findMismatch(this.ids, matcher, call)) return false
    if (!exactly || typeof matcher === 'function') return true
    const defaults = (findDefinition(mock.request.query).variableDefinitions ?? []).flatMap(
      ({ variable, defaultValue }) =>
        defaultValue ? [[variable.name.value, valueFromASTUntyped(defaultValue)] as const] : [],
    )
    const all = { ...Object.fromEntries(defaults), ...matcher }
    const sent = call.sender?.serializeVariables?.(all) ?? all
    return !compareVariables(this.ids, call.entry.variables, sent)
  }

  private delayOf(mock: MockedResponse, operation: object): Range {
    const usual = MockLink.defaultOptions as Pick<MockedResponse, 'delay'> | undefined
    const given = mock.delay ?? this.defaultDelay ?? usual?.delay
    const delay = typeof given === 'function' ? given(operation) : given
    // Apollo's own is drawn at random, and ours from the seed.
    const isApollos =
      typeof given === 'function' && given === APOLLOS_DELAY && delay! >= 20 && delay! <= 50
    return isApollos ? [20, 50] : delay || NEXT_TIMER
  }
}

export function checkRequest(mock: MockedResponse, index: number): void {
  const request: unknown = mock?.request
  if (!isRecord(request)) throw mistake(`mocks[${index}] needs a "request", but is ${show(mock)}.`)
  if (request.query) return
  const other = Object.keys(request).find((key) => isDocument(request[key]))
  const advice = other
    ? `Rename "${other}" to "query", whatever the kind of operation.`
    : 'Is its import undefined?'
  throw mistake(`mocks[${index}] has no "request.query". ${advice}`)
}

function matcherOf({ request, variableMatcher }: MockedResponse): object {
  return variableMatcher ?? request.variables ?? {}
}

function replyOf(mock: MockedResponse, variables: Dictionary): Reply {
  // An Error's type is also met by a plain object with a name and a message.
  if (mock.error)
    return { failure: isError(mock.error) ? mock.error : Object.assign(new Error(), mock.error) }
  const given = mock.newData ?? mock.result
  const result = typeof given === 'function' ? given(variables) : given
  checkKeys("A mock's result", result, ['data', 'errors', 'extensions', 'loading'])
  const { data, errors, extensions } = result ?? {}
  return {
    defaults: data ?? undefined,
    written: mock.request.query,
    withoutData: data === null || (data === undefined && errors !== undefined),
    omitsData: data === undefined && errors !== undefined,
    errors: errors && readErrors(errors),
    extensions,
  }
}
