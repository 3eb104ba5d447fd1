import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'

/** Where a package is in the user's project, or undefined when it is not installed. */
export function findPackage(name: string): string | undefined {
  for (const base of [pathToFileURL(resolve('package.json')).href, import.meta.url]) {
    try {
      return createRequire(base).resolve(name)
    } catch {
      continue
    }
  }
  return undefined
}

/** An optional peer. It is required and not imported, since Jest cannot `import()`. */
export function requirePeer<Module>(name: string): Module | undefined {
  const path = findPackage(name)
  return path === undefined ? undefined : (createRequire(path)(path) as Module)
}
