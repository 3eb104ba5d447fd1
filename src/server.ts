export { startMockServer } from './server/startMockServer'
export type { MockServer, MockServerOptions } from './server/types'
