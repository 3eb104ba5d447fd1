import { expect, test } from 'vitest'
import { mocker } from '../support'

// As from a component whose variables change on each render.
test('timers still run while each answer sets off another request', async () => {
  const m = mocker('type Query { wind: Int }')
  let hasTimerRun = false
  setTimeout(() => (hasTimerRun = true), 0)

  for (let count = 0; count < 3000 && !hasTimerRun; count++) await m.execute('{ wind }')

  expect(hasTimerRun).toBe(true)
})

test('a great many requests at once are answered in order', async () => {
  const m = mocker('type Query { wind: Int }')
  const sent = Array.from({ length: 1500 }, (_, index) => index)
  const answered = []

  await Promise.all(sent.map((index) => m.execute('{ wind }').then(() => answered.push(index))))

  expect(answered).toEqual(sent)
})
