import { act, cleanup } from '@testing-library/react'
import { setupAutomocker } from 'apollo-automock/vitest'
import { afterEach } from 'vitest'

setupAutomocker({ schema: './schema.graphql', act })

// Testing Library does both by itself when Vitest's `globals` are on.
globalThis.IS_REACT_ACT_ENVIRONMENT = true
afterEach(cleanup)
