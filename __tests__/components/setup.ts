import { act, cleanup } from '@testing-library/react'
import { setupAutomocker } from 'apollo-automock/vitest'
import { afterEach, beforeEach, expect, vi } from 'vitest'
import { helpdesk } from '../helpdesk'

setupAutomocker({ ...helpdesk, act })

// React reports an update outside `act` through console.error, and only where this flag is set.
let consoleError
beforeEach(() => {
  globalThis.IS_REACT_ACT_ENVIRONMENT = true
  consoleError = vi.spyOn(console, 'error')
})
afterEach(() => {
  cleanup()
  vi.useRealTimers()
  const logged = consoleError.mock.calls.slice()
  consoleError.mockRestore()
  expect(logged).toEqual([])
})
