import type { SchemaModel, TypeInfo } from '../../schema/model'
import { captureSite, mistake, mistakeIn, type CallSite } from '../../support/errors'
import { checkOption } from '../../support/suggest'
import { isRecord, show, tagOf } from '../../support/values'
import type { Ids } from '../../values/ids'
import { describeWrongLeaf, toScalar } from '../../values/leaves'
import type { RegisteredFactory } from '../Backend'
import { Checker } from '../defaults/check'
import type { Defaults, Factory, FactoryContext } from '../types'
import { checkEveryTypeValues } from './everyType'

// A method, so that a factory typed for one type fits where any is expected.
type AnyFactory = { make(context: FactoryContext): Defaults<unknown> }['make']

/** Type name (or `*`) to a factory or a plain partial, or file path to a module that exports one. */
export type Factories =
  Readonly<Record<string, AnyFactory | Defaults<unknown>>> | Readonly<Record<string, unknown>>

// A property, so that another copy of this package finds it too.
const SITE = Symbol.for('apollo-automock.site')

// What a lazy glob gives for each file, as bundlers and test runners rewrite it.
const LOADER =
  /^\(\)\s*=>\s*(?:import\(|Promise\.resolve\(|_*vite\w*(?:import|preload|mocker)|\w+\(\(\)\s*=>\s*import\()/i

/**
 * Types a factory, and lets mistakes in it point at its file.
 *
 * @example
 * export default defineFactory<User>(({ faker }) => ({
 *   firstname: faker.person.firstName(),
 *   fullname: ({ self }) => `${self.firstname} ${self.lastname}`,
 * }))
 */
export function defineFactory<T = Record<string, unknown>>(
  definition: NoInfer<Factory<T> | Defaults<T>>,
): Factory<T> {
  const factory = (typeof definition === 'function' ? definition : () => definition) as Factory<T>
  Reflect.defineProperty(factory, SITE, { value: captureSite(), configurable: true })
  return factory
}

export function readFactories(
  model: SchemaModel,
  ids: Ids,
  factories: Factories | undefined,
  role: FactoryRole,
): Map<TypeInfo | '*', RegisteredFactory> {
  checkOption(
    'factories',
    factories,
    isRecord(factories) || tagOf(factories) === 'Module',
    'an object of type names or file paths',
  )
  const registered = new Map<TypeInfo | '*', RegisteredFactory>()
  const site = captureSite()
  for (const [key, value] of Object.entries(factories ?? {})) {
    const name = typeNameOf(key)
    const isFile = name !== key
    const definition = isFile ? defaultExport(model, key, name, value) : value
    if (definition === undefined) continue
    const type = typeForFactory(model, name, isFile ? `The factory file "${key}"` : `A ${role}`)
    if (registered.has(type)) throw mistake(`"${key}" is a second factory for ${name}. Keep one.`)
    registered.set(type, registerFactory(model, ids, type, definition, role, site))
  }
  return registered
}

/** `User` for both `User` and `./factories/User.factory.ts`. No file can be named `*`, so `_all` is. */
export function typeNameOf(key: string): string {
  const name = key.split(/[/\\]/).at(-1)!.split('.')[0]!
  return name === '_all' && name !== key ? '*' : name
}

export function typeForFactory(model: SchemaModel, name: string, user: string): TypeInfo | '*' {
  return name === '*' ? name : model.require(name, user)
}

type FactoryRole = 'factory' | 'type mock'

/** Checks what can be checked of a factory before it runs. */
export function registerFactory(
  model: SchemaModel,
  ids: Ids,
  type: TypeInfo | '*',
  definition: unknown,
  role: FactoryRole,
  site: CallSite,
): RegisteredFactory {
  const isFunction = typeof definition === 'function'
  const source = {
    label: `the ${type === '*' ? "'*'" : type.name} ${role}`,
    site: (isFunction && (definition as { [SITE]?: CallSite })[SITE]) || site,
  }
  if (isFunction) return { type, definition, source }
  if (type === '*') checkEveryTypeValues(model, ids, source, definition)
  else if (!type.isLeaf) new Checker(ids, source).object(type, definition)
  else if (definition !== null && toScalar(type, definition) === undefined) {
    throw mistakeIn(source, '', describeWrongLeaf(type, definition))
  }
  return { type, definition, source }
}

function defaultExport(model: SchemaModel, path: string, name: string, module: unknown): unknown {
  if (typeof module === 'function') {
    // With `import: 'default'`, an eager glob gives the factories themselves.
    if (module.length > 0 || !LOADER.test(String(module))) return module
    throw mistake(
      `The factory file "${path}" is not loaded. Pass { eager: true } to import.meta.glob.`,
    )
  }
  if (typeof module !== 'object' || module === null) {
    throw mistake(`The factory file "${path}" must be a module, but is ${show(module)}.`)
  }
  if ('default' in module) return module.default
  // A file that is not named after a type and has no default export is a helper.
  if (!model.type(name)) return undefined
  throw mistake(
    `The factory file "${path}" has no default export. Add: export default defineFactory(...)`,
  )
}
