import type { Automocker } from '../automocker/api'
import type { AutomockerOptions } from '../automocker/options'
import { flag, UsageError, type Flags } from './command'
import { readJson } from '../node/files'
import { loadFactories } from '../node/modules'
import { expandLists } from '../node/jsonDefaults'

export const AUTOMOCKER_FLAGS = ['schema', 'factories', 'data', 'seed', 'ids', 'values']

export const AUTOMOCKER_HELP = `  --schema PATH        Introspection JSON, SDL, or a folder of SDL. May be repeated
  --factories DIR      A folder of factory files, each named after its type
  --data FILE          JSON of type names to rows; such a type has no other objects
  --values KIND        any, or typical for what a healthy account would show
  --seed SEED          Another seed gives other values
  --ids FORMAT         plain, uuid, relay, or a template such as "gid://shop/{type}/{id}"`

export async function automockerFromFlags(
  flags: Flags,
  config: Partial<AutomockerOptions> = {},
): Promise<Automocker> {
  if (!flags.schema && !config.schema) throw new UsageError('--schema is required.')
  const [factories, data] = [flag(flags, 'factories'), flag(flags, 'data')]
  const { createAutomocker, setAutomocker } = await import('../index')
  const options = {
    ...config,
    schema: flags.schema ?? config.schema,
    seed: flag(flags, 'seed') ?? config.seed,
    ids: flag(flags, 'ids') ?? config.ids,
    values: flag(flags, 'values') ?? config.values,
  }
  // Current before the factory files load, since they may convert ids as they do.
  const bare = createAutomocker(options as AutomockerOptions)
  setAutomocker(bare)
  return bare.fork({
    factories: factories === undefined ? undefined : await loadFactories(factories),
    data:
      data === undefined
        ? undefined
        : (expandLists(readJson(data, 'data')) as AutomockerOptions['data']),
  })
}
