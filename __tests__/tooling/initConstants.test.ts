import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { CLI, node, project } from './processes'

const schema = `
  type Kite { id: ID!, lineKind: String, homeUrl: String, key: String, holderType: String }
  type Club { id: ID!, holderType: String }
  type Broken { holderType: Missing }
  type User { bio: String }
  type Query { kite: Kite, club: Club }`

function init(sources) {
  const cwd = project({ 'schema.graphql': schema, ...sources })
  const { status, stderr } = node([CLI, 'init'], { cwd })
  expect(status, stderr).toBe(0)
  return cwd
}

test('init gives a String the constant that the app most often compares it with', () => {
  const cwd = init({
    'src/Kite.tsx': `kite.lineKind === 'dual' || kite?.lineKind !== "quad"; holderType == 'Kite'`,
    'src/deep/line.js': `lineKind === 'quad'; club.holderType === 'Club'
      ${"lineKind === 'broken';".repeat(3)}`,
  })
  const operation = '{ kite { lineKind holderType } club { holderType } }'
  const script = `import { createAutomocker } from 'apollo-automock'
    import Kite from './factories/Kite.js'
    import Club from './factories/Club.js'
    const automocker = createAutomocker({ schema: 'schema.graphql', factories: { Kite, Club } })
    console.log(JSON.stringify((await automocker.execute('${operation}')).data))`
  const written = readFileSync(join(cwd, 'factories/Kite.js'), 'utf8')

  expect(written).toContain("lineKind: 'quad', // or 'dual', 'broken'")
  expect(JSON.parse(node(['--input-type=module', '--eval', script], { cwd }).stdout)).toEqual({
    kite: { lineKind: 'quad', holderType: 'Kite' },
    club: { holderType: 'Club' },
  })
})

test.each([
  ['a single constant', 'src/a.ts', `lineKind === 'dual'`],
  ['typeof', 'src/a.ts', `typeof a?.lineKind === 'string' || typeof lineKind === 'object'`],
  ['a name of one word', 'src/a.ts', `event.key === 'Enter' || event.key === 'Tab'`],
  ['a field with a known format', 'src/a.ts', `homeUrl === '/' || homeUrl === '/home'`],
  ['a test file', 'src/a.test.ts', `lineKind === 'dual' || lineKind === 'quad'`],
  ['a package', 'node_modules/a/a.js', `lineKind === 'dual' || lineKind === 'quad'`],
])('init takes no constants from %s', (_, path, code) => {
  expect(readdirSync(join(init({ [path]: code }), 'factories'))).toEqual(['User.js'])
})
