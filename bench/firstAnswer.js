// Run in a fresh process. Prints the milliseconds from "Apollo is imported" to the first answer.
import { parse } from 'graphql'
import { contenders, send } from './contenders.js'

const [name, path, text] = process.argv.slice(2)
const query = parse(text)

const start = performance.now()
const { link } = await contenders[name](path)
const { data, errors } = await send(link, query)
const elapsed = performance.now() - start

if (errors || !data) throw new Error(`${name} gave no answer: ${errors?.[0].message}`)
console.log(elapsed)
