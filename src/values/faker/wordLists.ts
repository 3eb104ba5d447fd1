import { loadFaker } from './loadFaker'

const { lorem, company, person, internet, word } = loadFaker().definitions

/** The build for Node runs this file, and keeps only the result. */
export const WORD_LISTS = {
  lorem: lorem.word,
  catchPhraseAdjectives: company.adjective,
  catchPhraseDescriptors: company.descriptor,
  catchPhraseNouns: company.noun,
  femaleNames: person.first_name.female!,
  maleNames: person.first_name.male!,
  unisexNames: person.first_name.generic!,
  lastNames: person.last_name.generic!,
  emailHosts: internet.example_email,
  nouns: word.noun,
  adjectives: word.adjective,
}
