/* global document, history, location, GraphiQL, React, ReactDOM */

// `serve --demo` prints a link with a token after the #, which a browser never sends to a server.
const token = new URLSearchParams(location.hash.slice(1)).get('token');
if (token) history.replaceState(null, '', location.pathname);

const query = `# Send a token in the Headers tab: { "Authorization": "Bearer TOKEN" }
{
  admissions(first: 5) {
    nodes {
      visitNumber
      status
      patient { familyName givenName }
      medicationAdministrations { nodes { status administeredAt } }
      balance { total days { date total cumulativeTotal } }
      invoices { number status total }
    }
  }
}
`;

ReactDOM.createRoot(document.getElementById('graphiql')).render(
  React.createElement(GraphiQL, {
    fetcher: GraphiQL.createFetcher({ url: '/graphql', enableIncrementalDelivery: false }),
    defaultQuery: query,
    defaultEditorToolsVisibility: 'headers',
    headers: token ? JSON.stringify({ Authorization: `Bearer ${token}` }, null, 2) : undefined,
  }),
);
