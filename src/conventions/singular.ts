// Not a full inflector, whose many patterns would cost each test file ten milliseconds to compile.

/** Reads `from:to` pairs, where several spellings may stand before the colon. */
function replacements(text: string): Map<string, string> {
  const table = new Map<string, string>()
  for (const pair of text.split(/\s+/)) {
    const [spellings, replacement] = pair.split(':') as [string, string]
    for (const spelling of spellings.split(',')) table.set(spelling, replacement)
  }
  return table
}

const IRREGULAR =
  replacements(`addenda:addendum algae:alga alumni:alumnus axis:ax bacteria:bacterium cacti:cactus
  criteria:criterion curricula:curriculum dice:die errata:erratum feet:foot foci:focus
  fungi:fungus geese:goose genera:genus lemmata:lemma lice:louse loci:locus mice:mouse
  millennia:millennium nuclei:nucleus oxen:ox phenomena:phenomenon quizzes:quiz radii:radius
  schemata:schema stimuli:stimulus strata:stratum syllabi:syllabus symposia:symposium teeth:tooth
  termini:terminus thieves:thief vertebrae:vertebra`)

/** The longest that fits is used. Where a plural has two possible singulars, they all meet. */
const ENDINGS =
  replacements(`s: ie,ies:y oe,oes:o che,ches:ch she,shes:sh ss,sse,sses:ss xe,xes:x zzes:zz
  u,us,use,uses:us au,aus:au ou,ous:ou ause,auses:ause ouse,ouses:ouse sis:se
  lve,lves:lf arve,arves:arf eave,eaves:eaf oaves:oaf ooves:oof knives:knife wives:wife lives,live:life
  alias,aliases:alias bias,biases:bias canvas,canvases:canvas atlas,atlases:atlas news:news
  indices:index vertices:vertex matrices:matrix pendices:pendix data:datum
  men,mens:man people,peoples:person children:child`)
const LONGEST_ENDING = 8

/**
 * One spelling for a lower-case word and its plural. It is mostly the singular, but `cache` and
 * `caches` meet as "cach".
 */
export function singular(plural: string): string {
  const word = IRREGULAR.get(plural) ?? plural
  // `as`, `is` and `us` are no plurals.
  if (word.length < 3) return word
  for (let start = Math.max(0, word.length - LONGEST_ENDING); start < word.length; start++) {
    const ending = ENDINGS.get(word.slice(start))
    if (ending !== undefined) return word.slice(0, start) + ending
  }
  return word
}
