import * as Apollo from '@apollo/client/core'
import { createAutomocker } from 'apollo-automock'
import { expect, onTestFinished } from 'vitest'

export const isApollo3 = 'ApolloError' in Apollo

/** An automocker for an inline schema. Its reset fails the test on any mistake left untaken. */
export function mocker(schema, options = {}) {
  const automocker = createAutomocker({ schema, ...options })
  onTestFinished(() => automocker.reset())
  return Object.assign(automocker, {
    /** The data of an operation that must succeed. */
    async data(operation, variables = undefined) {
      const { data, errors } = await automocker.execute(operation, variables)
      expect(errors).toBeUndefined()
      return data
    },
    /** The message of the one mistake that an operation must cause. */
    async mistake(operation, variables = undefined) {
      const error = await rejection(automocker.execute(operation, variables))
      expect(automocker.takeAutomockErrors()).toEqual([error])
      expect(error.name).toBe('AutomockError')
      return error.message.replace('[apollo-automock] ', '')
    },
  })
}

export function rejection(promise) {
  return promise.then(
    (value) => expect.unreachable(`Expected a rejection, but got ${JSON.stringify(value)}`),
    (error) => error,
  )
}

/** A promise's state, readable without waiting for it. */
export function track(promise) {
  const tracked = { state: 'pending', value: undefined }
  promise.then(
    (value) => Object.assign(tracked, { state: 'resolved', value }),
    (value) => Object.assign(tracked, { state: 'rejected', value }),
  )
  return tracked
}

/** Subscribes and records what arrives, the same way under both Apollo majors. */
export function listen(client, query, variables = undefined) {
  const heard = { events: [], errors: [], isComplete: false }
  const subscription = client.subscribe({ query, variables }).subscribe({
    next: ({ data, error }) => (error ? heard.errors.push(error) : heard.events.push(data)),
    error: (error) => heard.errors.push(error),
    complete: () => (heard.isComplete = true),
  })
  return Object.assign(heard, { stop: () => subscription.unsubscribe() })
}

export const graphQLErrorsOf = (outcome) =>
  outcome.graphQLErrors ?? outcome.errors ?? outcome.error?.errors

export const networkErrorOf = (error) => error.networkError ?? error

export const idsOf = (objects) => objects.map(({ id }) => id)
