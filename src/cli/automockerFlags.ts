import type { Automocker } from '../automocker/api'
import type { AutomockerOptions } from '../automocker/options'
import { withInferredSchema } from '../server/inference/inferSchema'
import { flag, UsageError, type Flags } from './command'
import { readJson } from '../node/files'
import { loadFactories } from '../node/modules'
import { expandLists } from '../node/jsonDefaults'

export const AUTOMOCKER_FLAGS = ['schema', 'factories', 'data', 'seed', 'ids', 'values']

export const AUTOMOCKER_HELP = `  --schema PATH        Introspection JSON, SDL, or a folder of SDL. May be repeated
  --factories DIR      A folder of factory files, each named after its type
  --data FILE          JSON of type names to rows; such a type has no other objects.
                       Without --schema, a schema is inferred from it
  --values KIND        any, or typical for what a healthy account would show
  --seed SEED          Another seed gives other values
  --ids FORMAT         plain, uuid, relay, or a template such as "gid://shop/{type}/{id}"`

export async function automockerFromFlags(
  flags: Flags,
  config: Partial<AutomockerOptions> = {},
): Promise<Automocker> {
  const [factories, dataFile] = [flag(flags, 'factories'), flag(flags, 'data')]
  if (!flags.schema && !config.schema && !(dataFile ?? config.data))
    throw new UsageError('--schema is required, unless there is --data to infer one from.')
  const data = dataFile === undefined ? config.data : expandLists(readJson(dataFile, 'data'))
  const options = {
    ...config,
    schema: flags.schema ?? config.schema,
    seed: flag(flags, 'seed') ?? config.seed,
    ids: flag(flags, 'ids') ?? config.ids,
    values: flag(flags, 'values') ?? config.values,
    data,
  } as AutomockerOptions
  const { createAutomocker, setAutomocker } = await import('../index')
  // Current before the factory files load, since they may convert ids as they do.
  const bare = createAutomocker(options.schema ? options : withInferredSchema(options))
  setAutomocker(bare)
  return factories === undefined ? bare : bare.fork({ factories: await loadFactories(factories) })
}
