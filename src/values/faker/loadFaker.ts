import type { Faker } from '@faker-js/faker'
// The package's root entry loads every locale, which takes five times as long.
import { faker } from '@faker-js/faker/locale/en'

/** The English faker. The build for Node replaces this file with one that loads it on the first call. */
export const loadFaker = (): Faker => faker
