import { isDocument } from '../execution/documents'
import type { OperationKind } from '../schema/reading/catalog'
import { mistake } from '../support/errors'
import { suggest } from '../support/suggest'
import { show } from '../support/values'
import type { Call, Reply } from './Call'
import {
  checkMockOptions,
  EXTRAS,
  readErrors,
  readExtras,
  readFailure,
  readSomeErrors,
} from './inputs'
import { Mock } from './Mock'
import type { Session } from './Session'
import { callsFor, readTarget, type CallTarget } from './targets'
import type { MockHandle, MockOptions, ResultMockHandle, WaitOptions } from './types'
import { waitForCalls } from './waits'

const KINDS = ['query', 'mutation', 'subscription']

export function mockResult(
  session: Session,
  target: unknown,
  defaults: unknown,
  options?: MockOptions,
): ResultMockHandle {
  checkMockOptions('mockGraphQLResult()', options, ['errors', ...EXTRAS])
  const errors = options?.errors === undefined ? undefined : readErrors(options.errors)
  const besides = { errors, ...readExtras(options) }
  const { mock, handle } = register(session, target, { defaults, ...besides }, options)
  const resultHandle: ResultMockHandle = {
    ...handle,
    updateDefaults: (next) => {
      mock.setReply({ defaults: next, ...besides })
      return resultHandle
    },
  }
  return resultHandle
}

export function mockError(
  session: Session,
  target: unknown,
  errors: unknown,
  options?: MockOptions,
): MockHandle {
  checkMockOptions('mockGraphQLError()', options, EXTRAS)
  const reply = { withoutData: true, errors: readSomeErrors(errors), ...readExtras(options) }
  return register(session, target, reply, options).handle
}

export function mockNetworkError(
  session: Session,
  target: unknown,
  failure: unknown,
  options?: MockOptions,
): MockHandle {
  checkMockOptions('mockGraphQLNetworkError()', options, [])
  return register(session, target, { failure: readFailure(failure) }, options).handle
}

function register(session: Session, target: unknown, reply: Reply, options: MockOptions = {}) {
  const mock = new Mock(session.settings, readTarget(target), { ...options }, session.calls.length)
  mock.setReply(reply)
  session.addMock(mock)
  const handle: MockHandle = {
    getCalls: () => mock.calls.map(({ entry }) => entry),
    waitForCalls: (wait) =>
      waitForCalls(session, `the mock for ${mock.target.label}`, () => mock.calls, wait),
    release: () =>
      session.pacer.perform(() => {
        mock.hold = false
        for (const exchange of session.exchanges)
          if (exchange.call.answerer === mock) exchange.release(false)
      }),
    remove: () => {
      mock.isRemoved = true
    },
  }
  return { mock, handle }
}

/** Reads `(target, options?)`, `(kind, name, options?)` or no arguments at all. */
export function readCallQuery(session: Session, args: unknown[]) {
  const [first, second] = args
  let target: CallTarget | undefined
  let options = second
  if (typeof second === 'string' || (KINDS.includes(first as string) && isDocument(second))) {
    if (!KINDS.includes(first as string)) {
      throw mistake(`${show(first)} is not a kind of operation.${suggest(String(first), KINDS)}`)
    }
    target = readTarget(second, first as OperationKind)
    options = args[2]
  } else if (args.length > 0) target = readTarget(first)

  return {
    label: target?.label ?? 'any operation',
    getCalls: (): readonly Call[] => (target ? callsFor(target, session.calls) : session.calls),
    options: options as WaitOptions | undefined,
  }
}
