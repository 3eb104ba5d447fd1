import './adapters/vitest/matcherTypes'

export { setupAutomocker, test } from './adapters/vitest/setup'
