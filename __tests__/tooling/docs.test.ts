import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import * as library from 'apollo-automock'
import { expect, test } from 'vitest'
import * as helpers from '../../schema/mocks'
import * as documents from '../../schema/operations'
import { project, typeErrors } from './processes'

const read = (path) => readFileSync(path, 'utf8')
const pages = ['README.md', ...readdirSync('docs').map((name) => `docs/${name}`)]

// Examples leave out the imports that every page would repeat.
const implied = {
  'apollo-automock': Object.keys(library),
  'apollo-automock/vitest': ['setupAutomocker'],
  'apollo-automock/react': ['AutomockProvider'],
  './schema/operations': Object.keys(documents),
  './schema/mocks': Object.keys(helpers),
  '@apollo/client/react': ['ApolloProvider'],
  '@testing-library/react': ['act', 'render'],
  vitest: ['expect', 'test', 'vi'],
}
const globals = `export {}
  declare global {
    ${Object.entries(implied)
      .flatMap(([module, names]) =>
        names.map((name) => `const ${name}: typeof import('${module}').${name}`),
      )
      .join('\n')}
    const schema: string
    const TicketDetail: (props: { id: string }) => null
    const TicketCard: (props: { ticket: import('./schema/types').Ticket }) => null
  }`

// `screen` cannot be one of the globals, since the DOM has its own.
const asModule = (code) =>
  /^import .*\bscreen\b/m.test(code)
    ? code
    : `import { screen } from '@testing-library/react'\n${code}`

test("the examples in the README and the docs compile against the package's types", () => {
  const examples = pages.flatMap((page) =>
    [...read(page).matchAll(/```(tsx?)\n([^]*?)```/g)].map(([, extension, code], index) => [
      `src/${page.replace(/\W/g, '-')}-${index}.${extension}`,
      asModule(code),
    ]),
  )
  const generated = readdirSync('schema').map((name) => [`schema/${name}`, read(`schema/${name}`)])
  const folder = project(Object.fromEntries([...examples, ...generated, ['globals.ts', globals]]))
  expect(examples.length).toBeGreaterThan(30)
  expect(
    typeErrors(['globals.ts', ...examples.map(([name]) => name)].map((name) => join(folder, name))),
  ).toBe('')
})

test.each(pages)('the links in %s lead somewhere', (page) => {
  const anchorsOf = (path) =>
    [...read(path).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    )
  const broken = [...read(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].filter(
    ([, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page
      return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor))
    },
  )
  expect(broken.map(([link]) => link)).toEqual([])
})

test('the API reference names every export', () => {
  expect(Object.keys(library).filter((name) => !read('docs/api.md').includes(`\`${name}`))).toEqual(
    [],
  )
})
