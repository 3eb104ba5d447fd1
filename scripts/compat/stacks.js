// The peer ranges in package.json begin at the versions here.
const apollo3 = { '@apollo/client': '3.14.1' }
const apollo4 = { '@apollo/client': '4.3.8', rxjs: '7.8.2' }
const react18 = { react: '18.2.0', 'react-dom': '18.2.0', '@types/react': '18' }
const react19 = { react: '19.3.1', 'react-dom': '19.3.1', '@types/react': '19' }
const vitest3 = { vitest: '3.2.4', vite: '7.3.8' }
const vitest4 = { vitest: '4.1.12', vite: '8.4.4' }
const vitest5 = { vitest: '5.1.2', vite: '8.4.4', '@types/node': '24' }
const jsdom = { jsdom: '29.1.1' }
const happyDom = { 'happy-dom': '21.0.4' }

export const STACKS = [
  {
    name: 'Apollo 4, graphql 16, Vitest 4, jsdom',
    packages: { ...apollo4, graphql: '16.15.0', ...vitest4, ...react19, ...jsdom },
  },
  {
    name: 'Apollo 3.14.0, graphql 16, Vitest 3, React 18, jsdom',
    packages: { '@apollo/client': '3.14.0', graphql: '16.15.0', ...vitest3, ...react18, ...jsdom },
  },
  {
    name: 'Apollo 3, graphql 16, Vitest 4, happy-dom, isolate false',
    isolate: false,
    packages: { ...apollo3, graphql: '16.15.0', ...vitest4, ...react19, ...happyDom },
  },
  {
    name: 'The oldest: Apollo 4.0, graphql 16.9, Vitest 4.0, React 19.0',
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
  typescript: '6.0.3',
}
