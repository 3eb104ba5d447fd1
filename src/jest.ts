import './adapters/jest/matcherTypes'

export { loadFactories } from './adapters/jest/loadFactories'
export { setupAutomocker } from './adapters/jest/setup'
