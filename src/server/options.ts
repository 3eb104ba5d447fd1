import { OPTION_NAMES, type AutomockerOptions } from '../automocker/options'
import { checkKeys, checkOption } from '../support/suggest'
import { isCount } from '../support/values'
import type { MockServerOptions, ServerOptions } from './types'

const SERVER_OPTIONS = ['port', 'host', 'allowHosts', 'allowOrigins', 'maxContexts', 'mocks', 'log']

/** Checks the server's options, and parts them from the automocker's. */
export function splitOptions(
  owner: string,
  options: MockServerOptions,
): [Partial<AutomockerOptions>, ServerOptions] {
  checkKeys(owner, options, [...OPTION_NAMES, ...SERVER_OPTIONS])
  const { port, host, allowHosts, allowOrigins, maxContexts, mocks, log, ...rest } = options ?? {}
  const areTexts = (list: unknown): boolean =>
    Array.isArray(list) && list.every((it) => typeof it === 'string')
  checkOption('port', port, isCount(port) && port <= 65_535, 'a whole number up to 65535')
  // Node takes an empty one for every address.
  checkOption('host', host, typeof host === 'string' && host !== '', 'an address')
  checkOption('allowHosts', allowHosts, areTexts(allowHosts), 'a list of host names')
  checkOption('allowOrigins', allowOrigins, areTexts(allowOrigins), 'a list of origins')
  checkOption(
    'maxContexts',
    maxContexts,
    isCount(maxContexts) && maxContexts > 0,
    'a whole number above 0',
  )
  checkOption('mocks', mocks, typeof mocks === 'string', 'the path of a folder')
  checkOption('log', log, typeof log === 'function', 'a function')
  return [rest, { port, host, allowHosts, allowOrigins, maxContexts, mocks, log }]
}
