// The peer ranges in package.json begin at the versions here.
const apollo3 = { '@apollo/client': '3.14.1' }
const apollo4 = { '@apollo/client': '4.3.8', rxjs: '7.8.2' }
const oldest = { '@apollo/client': '3.5.0', graphql: '16.3.0' }
// Node cannot import the ES modules of an earlier Apollo.
const oldestEsm = { ...oldest, '@apollo/client': '3.5.4' }
// Apollo 3.5 accepts no later React, and this is the last Testing Library for it.
const react17 = {
  react: '17.0.2',
  'react-dom': '17.0.2',
  '@types/react': '17',
  '@testing-library/react': '12.1.5',
  '@testing-library/dom': '8.20.1',
}
const react18 = { react: '18.2.0', 'react-dom': '18.2.0', '@types/react': '18' }
const react19 = { react: '19.3.1', 'react-dom': '19.3.1', '@types/react': '19' }
const vitest3 = { vitest: '3.2.4', vite: '7.3.8' }
const vitest4 = { vitest: '4.1.12', vite: '8.4.4' }
const vitest5 = { vitest: '5.1.2', vite: '8.4.4', '@types/node': '24' }
const jsdom = { jsdom: '29.1.1' }
const happyDom = { 'happy-dom': '21.0.4' }

// What goes through Apollo, React or the runner. The components' tests run on every stack as well.
const ADAPTERS = [
  'getting-started/*',
  'errors-and-loading/*',
  'subscriptions/*',
  'mocks/matching',
  'http/fetch',
  'api/schemaSources',
]
const TOPICS =
  'api conventions errors-and-loading factories getting-started http mocks schema store subscriptions values'
// The quick validator vouches for documents in graphql-js's place, so it is compared with each major.
const EVERYTHING = [...TOPICS.split(' ').map((topic) => `${topic}/*`), 'properties/validation']

// What `npm test` itself runs on, so it needs no stack here.
export const OWN_PACKAGES = { ...apollo4, graphql: '16.15.0', ...vitest4, ...react19, ...jsdom }

export const STACKS = [
  {
    name: 'The oldest: Apollo 3.5, graphql 16.3, Vitest 3, React 17, jsdom',
    tests: EVERYTHING,
    packages: { ...oldestEsm, ...vitest3, ...react17, ...jsdom },
    skipped: [
      // Apollo 3.5 has no multipart HTTP, no @defer and no registry of fragments.
      'subscriptions run over multipart HTTP',
      'Apollo 3 through the',
      "from Apollo's registry",
      // It keeps the spread of a fragment that it has stripped, which no server accepts.
      'local fields stay with Apollo',
      // Its MockLink has no default variables, no matchers and no endless delay.
      'passes under MockedProvider',
      'logs its calls, for waits and matchers',
      'has no end of uses',
      'a reusable mock that loads for ever',
      // React 17 lets no component return undefined, and mutes the console in StrictMode.
      'a trigger may be wrapped in a synchronous act',
      'a badge follows live updates',
      'a whole screen works with no mocks',
      'warns once of a mock that contradicts the schema',
    ],
  },
  {
    name: 'Apollo 3.14, graphql 16, Vitest 4, React 18, happy-dom, isolate false',
    tests: ADAPTERS,
    isolate: false,
    packages: { ...apollo3, graphql: '16.15.0', ...vitest4, ...react18, ...happyDom },
  },
  {
    name: 'Apollo 4.0, graphql 16.9, Vitest 4.0, React 19.0',
    tests: ADAPTERS,
    packages: {
      ...apollo4,
      '@apollo/client': '4.0.0',
      graphql: '16.9.0',
      ...vitest3,
      vitest: '4.0.1',
      ...react19,
      react: '19.0.0',
      'react-dom': '19.0.0',
      ...jsdom,
    },
  },
  {
    name: 'Node 24, Apollo 4, graphql 17, Vitest 5, happy-dom, isolate false',
    tests: EVERYTHING,
    node: 24,
    isolate: false,
    packages: { ...apollo4, graphql: '17.1.0', ...vitest5, ...react19, ...happyDom },
  },
]

export const COMMON_PACKAGES = {
  '@testing-library/dom': '10.4.2',
  '@testing-library/react': '16.3.3',
  '@testing-library/user-event': '14.6.15',
  '@types/node': '20.19.43',
  'fast-check': '4.11.1',
  typescript: '6.0.3',
}

const forJest = (version, types) => ({
  ...COMMON_PACKAGES,
  jest: version,
  'babel-jest': version,
  'jest-environment-jsdom': version,
  '@types/jest': types,
  '@babel/core': '7.29.21',
  '@babel/preset-env': '7.29.20',
  '@babel/preset-react': '7.29.17',
  '@babel/preset-typescript': '7.29.17',
  '@swc/core': '1.16.31',
  '@swc/jest': '0.2.39',
  'ts-jest': '29.4.15',
  // The last in which `moduleResolution: node10` is not deprecated.
  typescript: '5.9.3',
})

export const JEST_STACKS = [
  {
    name: 'Jest 29, Apollo 3.5, graphql 16.3, React 17',
    packages: { ...forJest('29.7.0', '29.5.14'), ...oldest, ...react17 },
  },
  {
    name: 'Jest 30, Apollo 4, graphql 16, React 19',
    packages: { ...forJest('30.5.2', '30.0.0'), ...apollo4, graphql: '16.15.0', ...react19 },
  },
]
