import {
  FragmentsOnCompositeTypesRule,
  Kind,
  KnownArgumentNamesRule,
  KnownDirectivesRule,
  KnownFragmentNamesRule,
  NoFragmentCyclesRule,
  NoUndefinedVariablesRule,
  NoUnusedFragmentsRule,
  NoUnusedVariablesRule,
  OverlappingFieldsCanBeMergedRule,
  PossibleFragmentSpreadsRule,
  UniqueArgumentNamesRule,
  UniqueDirectivesPerLocationRule,
  UniqueFragmentNamesRule,
  UniqueInputFieldNamesRule,
  UniqueVariableNamesRule,
  ValuesOfCorrectTypeRule,
  VariablesAreInputTypesRule,
  VariablesInAllowedPositionRule,
  type DocumentNode,
  type SelectionNode,
  type SelectionSetNode,
  type ValidationRule,
} from 'graphql'

/** Arguments and variables are `values`. Fields that are asked for twice, perhaps, are `merging`. */
type Feature = 'values' | 'directives' | 'fragments' | 'merging'

// Setting a rule up for a document costs more than running it, so those that cannot fail are left out.
const RULES_BY_FEATURE: Record<Feature, readonly ValidationRule[]> = {
  values: [
    KnownArgumentNamesRule,
    NoUndefinedVariablesRule,
    NoUnusedVariablesRule,
    UniqueArgumentNamesRule,
    UniqueInputFieldNamesRule,
    UniqueVariableNamesRule,
    ValuesOfCorrectTypeRule,
    VariablesAreInputTypesRule,
    VariablesInAllowedPositionRule,
  ],
  directives: [KnownDirectivesRule, UniqueDirectivesPerLocationRule],
  fragments: [
    FragmentsOnCompositeTypesRule,
    KnownFragmentNamesRule,
    NoFragmentCyclesRule,
    NoUnusedFragmentsRule,
    PossibleFragmentSpreadsRule,
    UniqueFragmentNamesRule,
  ],
  merging: [OverlappingFieldsCanBeMergedRule],
}

/** The rules that have nothing to look at in a document. */
export function needlessRulesFor(document: DocumentNode): Set<ValidationRule> {
  const found = new Set<string>()
  const note = ({ directives }: Pick<SelectionNode, 'directives'>): void => {
    if (directives?.length) found.add('directives').add('values')
  }
  const walk = ({ selections }: SelectionSetNode): void => {
    const keys = new Set<string>()
    for (const node of selections) {
      note(node)
      if (node.kind !== Kind.FIELD) found.add('fragments').add('merging')
      else {
        if (node.arguments?.length) found.add('values')
        if (keys.size === keys.add((node.alias ?? node.name).value).size) found.add('merging')
      }
      if ('selectionSet' in node && node.selectionSet) walk(node.selectionSet)
    }
  }
  for (const node of document.definitions) {
    if (!('selectionSet' in node)) return new Set()
    if (node.kind === Kind.FRAGMENT_DEFINITION) found.add('fragments')
    if (node.variableDefinitions?.length) found.add('values')
    for (const annotated of [node, ...(node.variableDefinitions ?? [])]) note(annotated)
    walk(node.selectionSet)
  }
  return new Set(
    Object.entries(RULES_BY_FEATURE).flatMap(([name, rules]) => (found.has(name) ? [] : rules)),
  )
}
