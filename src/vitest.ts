export { setupAutomocker, test } from './adapters/vitest/setup'
