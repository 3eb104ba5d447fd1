import { execFileSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Rolldown } from 'tsdown'

/**
 * V8 skims a function at import and parses it again at its first call, unless it is in parentheses.
 * This puts them around the engine's functions that the sample's operations run.
 */
export const eagerFunctions = {
  name: 'eager-functions',
  writeBundle({ dir = '.' }, bundle) {
    const chunks = Object.values(bundle).filter((file) => file.type === 'chunk')
    const { code, fileName } = chunks.find(({ name }) => name === 'automocker')!
    const ran = traceSample(join(dir, 'node/index.js'), fileName)

    let moved = ''
    let rest = ''
    let position = 0
    for (const node of this.parse(code).body) {
      if (node.type !== 'FunctionDeclaration' || !ran.has(node.start)) continue
      moved += `var ${node.id!.name} = (${code.slice(node.start, node.end)});\n`
      rest += code.slice(position, node.start)
      position = node.end
    }
    // At the top, since code above a declaration may call it.
    writeFileSync(join(dir, fileName), moved + rest + code.slice(position))
  },
} satisfies Rolldown.Plugin

function traceSample(entry: string, fileName: string): Set<number> {
  const args = ['scripts/build/traceSample.js', entry, fileName]
  return new Set(JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' })))
}
