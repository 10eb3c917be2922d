import { GraphQLError, Kind, parse, type ValidationRule } from 'graphql';

/** The types that several subgraphs share by their `id`. */
function entitiesOf(supergraphSdl: string): string[] {
  return parse(supergraphSdl, { noLocation: true }).definitions.flatMap((type) =>
    type.kind === Kind.OBJECT_TYPE_DEFINITION &&
    type.directives?.some((it) => it.arguments?.some(({ name }) => name.value === 'key'))
      ? type.name.value
      : [],
  );
}

/**
 * Refuses the alias `id` on an entity's other fields. Apollo adds the real `id` to fetch the entity
 * from another subgraph, and it would overwrite the aliased field.
 */
export function noAliasOverAKey(supergraphSdl: string): ValidationRule {
  const entities = entitiesOf(supergraphSdl);
  return (context) => ({
    Field(node) {
      const type = context.getParentType()?.name ?? '';
      if (node.alias?.value !== 'id' || node.name.value === 'id' || !entities.includes(type))
        return;
      const message = `The name "id" is kept for the id of ${type}. Give ${node.name.value} another alias.`;
      context.reportError(new GraphQLError(message, { nodes: node }));
    },
  });
}
