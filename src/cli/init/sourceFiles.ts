import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'

const SOURCE = /\.(?:[cm]?[jt]sx?|vue|svelte)$/
const NOT_THE_APP =
  /^(?:\..*|node_modules|dist|build|out|coverage|public|vendor|e2e|cypress|playwright|__\w+__)$|\.(?:test|spec|stories|d|min)\./
// Larger ones are generated or bundled.
const MAX_BYTES = 300_000
const MAX_FILES = 20_000

/** The text of the app's own source files under the working directory. */
export function readSourceFiles(): string[] {
  const texts: string[] = []
  const folders = ['.']
  for (const folder of folders) {
    for (const entry of unlessUnreadable(() => readdirSync(folder, { withFileTypes: true })) ??
      []) {
      const path = join(folder, entry.name)
      if (NOT_THE_APP.test(entry.name) || texts.length >= MAX_FILES) continue
      if (entry.isDirectory()) folders.push(path)
      else if (entry.isFile() && SOURCE.test(entry.name))
        unlessUnreadable(
          () => statSync(path).size <= MAX_BYTES && texts.push(readFileSync(path, 'utf8')),
        )
    }
  }
  return texts
}

/** These files are only a hint, so one that cannot be read must not stop `init`. */
function unlessUnreadable<Result>(read: () => Result): Result | undefined {
  try {
    return read()
  } catch {
    return undefined
  }
}
