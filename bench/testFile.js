// Run in a fresh process, with the requests as JSON on standard input. Prints the milliseconds from
// "Apollo is imported" to the end of the last test.
import { readFileSync } from 'node:fs'
import { parse } from 'graphql'
import { contenders, send } from './contenders.js'

const [name, path, tests] = process.argv.slice(2)
const requests = JSON.parse(readFileSync(0, 'utf8')).map(({ query, variables }) => ({
  query: parse(query, { noLocation: true }),
  variables,
}))

const start = performance.now()
const { link, reset } = await contenders[name](path)
for (let test = 0; test < Number(tests); test++) {
  for (const { query, variables } of requests) {
    const { data, errors } = await send(link, query, variables)
    if (!data) throw new Error(`${name} gave no answer: ${errors?.[0].message}`)
  }
  await reset()
}
console.log(performance.now() - start)
