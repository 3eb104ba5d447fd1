import { readFileSync } from 'node:fs'
import { decodeText } from '../schema/reading/files'
import { messageOf } from '../support/errors'

export function readText(path: string, what: string): string {
  try {
    return decodeText(readFileSync(path === '-' ? 0 : path), `${what} "${path}"`)
  } catch (error) {
    const isMissing = (error as NodeJS.ErrnoException).code === 'ENOENT'
    throw new Error(
      `${what} "${path}" ${isMissing ? 'does not exist.' : `cannot be read: ${messageOf(error)}`}`,
      { cause: error },
    )
  }
}

/** JSON given on the command line itself, or the path of a file that holds it. */
export function readJson(textOrPath: string, flagName: string): unknown {
  const isInline = /^\s*[{[]/.test(textOrPath)
  const text = isInline ? textOrPath : readText(textOrPath, `The --${flagName} file`)
  try {
    return JSON.parse(text)
  } catch (error) {
    const origin = isInline ? `--${flagName}` : `The --${flagName} file "${textOrPath}"`
    const advice = /\.[cm]?[jt]s$/.test(textOrPath)
      ? ' To use a module, import it in a --config file.'
      : ''
    throw new Error(`${origin} is not valid JSON: ${messageOf(error)}${advice}`, { cause: error })
  }
}
