import { createAutomocker } from 'apollo-automock'
import { JOURNEYS } from './journeys.js'
import { surveyLists } from './survey.js'
import { Traveller } from './Traveller.js'

/** Takes every journey on every list of a schema. Returns `[passed, taken]` for each journey. */
export async function takeJourneys(name, path, schema) {
  // Three items, so that a page can lie between two others.
  const automocker = createAutomocker({ schema: path, listLength: 3 })
  const tally = Object.fromEntries(Object.keys(JOURNEYS).map((journey) => [journey, [0, 0]]))
  for (const list of surveyLists(schema)) {
    for (const [journey, take] of Object.entries(JOURNEYS)) {
      const verdict = await take(list, new Traveller(automocker, list)).catch(({ message }) =>
        message.slice(0, 300),
      )
      automocker.takeAutomockErrors()
      await automocker.reset()
      if (verdict === undefined) continue
      tally[journey][0] += Number(verdict === true)
      tally[journey][1] += 1
      if (verdict !== true) console.log(`${name}, ${list.label}, ${journey}: ${verdict}`)
    }
  }
  return tally
}
