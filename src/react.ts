export { AutomockProvider, type AutomockProviderProps } from './adapters/react/AutomockProvider'
export type { MockedResponse } from './adapters/react/mockedResponses'
export { MockedProvider, type MockedProviderProps } from './adapters/react/MockedProvider'
