// An event is read across releases both ways: by a consumer that has not been upgraded, and from the
// log by one that has. So the only safe changes are a new type, a new optional field and new wording.

/** Each event's topic and schemas, from an AsyncAPI document of ours. */
function eventsOf({ channels, components: { messages, schemas } }) {
  const nameIn = ({ $ref }) => $ref.split('/').at(-1);
  return Object.fromEntries(
    Object.values(channels).flatMap(({ address, messages: own }) =>
      Object.keys(own).map((type) => {
        const data = schemas[nameIn(messages[type].payload.allOf[1].properties.data)];
        return [type, { address, envelope: schemas.envelope, data }];
      }),
    ),
  );
}

const isObject = (value: unknown) => typeof value === 'object' && value !== null;
const asSet = (list = []) => JSON.stringify(list.toSorted());

function compare(path: string, before, after): string[] {
  if (after === undefined) return [`${path} was removed`];
  if (!isObject(before) || !isObject(after)) return before === after ? [] : [`${path} changed`];

  return [...new Set([...Object.keys(before), ...Object.keys(after)])].flatMap((keyword) => {
    const [was, is] = [before[keyword], after[keyword]];
    if (keyword === 'description') return [];
    if (keyword === 'properties')
      return Object.keys(was ?? {}).flatMap((it) => compare(`${path}.${it}`, was[it], is?.[it]));
    if (keyword === 'required' || keyword === 'enum')
      return asSet(was) === asSet(is) ? [] : [`${path}: ${keyword} is now ${asSet(is)}`];
    return compare(`${path}.${keyword}`, was, is);
  });
}

export function breakingEventChanges(released, current): string[] {
  const now = eventsOf(current);
  return Object.entries(eventsOf(released)).flatMap(([type, was]) => compare(type, was, now[type]));
}
